// relay-runtime's counterpart of tests/apps/records.
import { Environment, Network, RecordSource, Store, createOperationDescriptor } from "relay-runtime";
import query from "./generated/PostsQuery.graphql.js";

const operation = createOperationDescriptor(query, {});

globalThis.Store = {
  create() {
    const environment = new Environment({
      network: Network.create(() => Promise.reject(new Error("there is no server"))),
      store: new Store(new RecordSource()),
    });
    return {
      write: (json) => environment.commitPayload(operation, JSON.parse(json)),
      read() {
        const { posts } = environment.lookup(operation.fragment).data;
        return posts.reduce((sum, post) => sum + post.likes + post.author.name.length, 0);
      },
      free() {},
    };
  },
};
document.body.className = "ready";
