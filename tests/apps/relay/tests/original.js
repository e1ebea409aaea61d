// relay-runtime, behind the commands that `src/remote.rs` gives Hence's store.
// Pagination and refetching take the steps that react-relay's hooks do, with the runtime's helpers.

import relay from 'relay-runtime';

export class Original {
  #artifacts;
  #environment;
  #requests = [];
  #guards = new Map();
  #notices = [];
  #reference;
  #fragment;

  constructor(artifacts) {
    this.#artifacts = artifacts;
    const send = ({ name, text }, variables) =>
      relay.Observable.create((sink) => void this.#requests.push({ name, text, variables, sink }));
    this.#environment = new relay.Environment({
      network: relay.Network.create(send, send),
      store: new relay.Store(new relay.RecordSource(), { gcReleaseBufferSize: 0, gcScheduler() {} }),
      relayFieldLogger() {},
    });
  }

  async run(command) {
    const answer = this[command.do](command);
    await new Promise((resolve) => setImmediate(resolve));
    return answer;
  }

  #operation({ name, variables = {} }) {
    return relay.createOperationDescriptor(this.#artifacts[name], variables);
  }

  /** What a component would be given. */
  #look(selector) {
    const snapshot = this.#environment.lookup(selector);
    if (snapshot.isMissingData) return 'missing';
    try {
      relay.handlePotentialSnapshotErrors(this.#environment, snapshot.fieldErrors);
    } catch {
      return 'thrown';
    }
    return snapshot.data;
  }

  requests() {
    return this.#requests.map(({ name, text, variables }) => ({ name, text, variables }));
  }

  respond({ index, body }) {
    const { sink, text } = this.#requests[index];
    sink.next(JSON.parse(body));
    if (!text.startsWith('subscription')) sink.complete();
  }

  fail({ index }) {
    this.#requests[index].sink.error(new Error('offline'));
  }

  fetch({ name, variables = {}, policy = 'network-only' }) {
    relay.fetchQuery(this.#environment, this.#artifacts[name], variables, { fetchPolicy: policy }).subscribe({ error() {} });
  }

  read(command) {
    return this.#look(this.#operation(command).fragment);
  }

  has(command) {
    return this.#environment.check(this.#operation(command)).status === 'available';
  }

  retain(command) {
    this.#guards.set(command.name, this.#environment.retain(this.#operation(command)));
  }

  watch(command) {
    const snapshot = this.#environment.lookup(this.#operation(command).fragment);
    this.#guards.set(command.name, this.#environment.subscribe(snapshot, () => this.#notices.push(command.name)));
  }

  notices() {
    return this.#notices.splice(0).toSorted();
  }

  subscribe({ name, variables }) {
    this.#guards.set(name, relay.requestSubscription(this.#environment, { subscription: this.#artifacts[name], variables }));
  }

  release({ name }) {
    this.#guards.get(name).dispose();
  }

  collect() {
    this.#environment.getStore().__gc();
  }

  update({ edits }) {
    relay.commitLocalUpdate(this.#environment, updater(edits));
  }

  mutate({ name, variables = {}, optimisticResponse, optimisticEdits, edits }) {
    relay.commitMutation(this.#environment, {
      mutation: this.#artifacts[name],
      variables,
      optimisticResponse,
      optimisticUpdater: optimisticEdits && updater(optimisticEdits),
      updater: edits && updater(edits),
      onError() {},
    });
  }

  connectionId({ parent, key }) {
    return relay.ConnectionHandler.getConnectionID(parent, key);
  }

  mount(command) {
    const { me } = this.read(command);
    this.#reference = me.follows ?? me;
    this.#fragment = this.#artifacts[Object.keys([this.#reference].flat()[0].__fragments)[0]];
  }

  #selector() {
    return relay.getSelector(this.#fragment, this.#reference);
  }

  shown() {
    const selector = this.#selector();
    return selector.selectors?.map((one) => this.#look(one)) ?? this.#look(selector);
  }

  #variables() {
    const { owner, variables, dataID } = this.#selector();
    return { ...owner.variables, ...variables, id: dataID };
  }

  hasMore() {
    const { hasPreviousPage, hasNextPage } = this.shown().friends.pageInfo;
    return [hasPreviousPage, hasNextPage];
  }

  page({ direction, count }) {
    const { paginationRequest, paginationMetadata } = relay.getPaginationMetadata(this.#fragment, 'load');
    const cursor = this.shown().friends.pageInfo[direction === 'forward' ? 'endCursor' : 'startCursor'];
    const variables = relay.getPaginationVariables(direction, count, cursor, this.#variables(), {}, paginationMetadata);
    this.fetch({ name: paginationRequest.params.name, variables });
  }

  refetch({ variables }) {
    const { refetchableRequest, fragmentRefPathInResponse } = relay.getRefetchMetadata(this.#fragment, 'refetch');
    relay.fetchQuery(this.#environment, refetchableRequest, { ...this.#variables(), ...variables }).subscribe({
      next: (data) => (this.#reference = relay.getValueAtPath(data, fragmentRefPathInResponse)),
    });
  }
}

const updater = (edits) => (store) => {
  for (const [action, id, field, value] of edits) {
    const record = store.get(id);
    if (action === 'set') record.setValue(value, field);
    else if (action === 'add') record.setValue(record.getValue(field) + value, field);
    else if (action === 'multiply') record.setValue(record.getValue(field) * value, field);
    else if (action === 'link') record.setLinkedRecord(store.get(value), field);
    else if (action === 'links') record.setLinkedRecords(value.map((id) => store.get(id)), field);
    else if (action === 'create') store.create(id, field);
    else if (action === 'delete') store.delete(id);
    else throw new Error(`there is no edit ${action}`);
  }
};
