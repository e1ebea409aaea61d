//! `get`, `query` and `find`, and their `all` forms.

use std::panic::Location;

use crate::by::Query;
use crate::index::Index;
use crate::{Node, accessibility, html};

impl Node {
    /// The one element inside that matches.
    ///
    /// # Panics
    ///
    /// If there is none, or more than one. The message shows the tree.
    #[track_caller]
    pub fn get(&self, query: Query) -> Self {
        match self.query(query.clone()) {
            Some(found) => found,
            None => self.fail(&self.explain(&query, &[])),
        }
    }

    /// The elements inside that match, in document order.
    ///
    /// # Panics
    ///
    /// If there is none.
    #[track_caller]
    pub fn get_all(&self, query: Query) -> Vec<Self> {
        let found = self.query_all(query.clone());
        if found.is_empty() {
            self.fail(&self.explain(&query, &[]));
        }
        found
    }

    /// The one element inside that matches, if there is any.
    ///
    /// # Panics
    ///
    /// If there is more than one.
    #[track_caller]
    pub fn query(&self, query: Query) -> Option<Self> {
        let mut found = self.query_all(query.clone());
        if found.len() > 1 {
            self.fail(&self.explain(&query, &found));
        }
        found.pop()
    }

    /// The elements inside that match, in document order.
    pub fn query_all(&self, query: Query) -> Vec<Self> {
        let elements = self.settled().descendants().into_iter();
        let index = Index::around(&self.dom);
        elements.filter(|element| (query.test)(element, &index)).map(|dom| self.at(dom)).collect()
    }

    /// Waits until exactly one element inside matches. Meanwhile the clock runs at its real pace.
    ///
    /// # Panics
    ///
    /// If that does not happen within the [timeout](crate::Setup::timeout).
    #[track_caller]
    pub fn find(&self, query: Query) -> impl Future<Output = Self> {
        let found = self.find_enough(query, |count| count == 1, Location::caller());
        async { found.await.remove(0) }
    }

    /// Waits until at least one element inside matches, and gives all that do.
    ///
    /// # Panics
    ///
    /// If that does not happen within the [timeout](crate::Setup::timeout).
    #[track_caller]
    pub fn find_all(&self, query: Query) -> impl Future<Output = Vec<Self>> {
        self.find_enough(query, |count| count > 0, Location::caller())
    }

    async fn find_enough(
        &self,
        query: Query,
        is_enough: fn(usize) -> bool,
        caller: &'static Location<'static>,
    ) -> Vec<Self> {
        let look = || Some(self.query_all(query.clone())).filter(|found| is_enough(found.len()));
        self.retry(look).await.unwrap_or_else(|| {
            let reason = self.explain(&query, &self.query_all(query.clone()));
            self.fail(&format!("{caller}: gave up after {:?}. {reason}", self.driver.timeout))
        })
    }

    /// Why `found`, which is not one element, will not do.
    fn explain(&self, query: &Query, found: &[Self]) -> String {
        if !found.is_empty() {
            let tags = found.iter().map(|node| format!("\n  {}", html::opening_tag(&node.dom)));
            let (count, tags) = (found.len(), tags.collect::<String>());
            return format!("Expected one element with {query}, but there are {count}:{tags}");
        }
        let mut reason = format!("No element has {query}.");
        let (elements, index) = (self.dom.descendants(), Index::around(&self.dom));
        let exposed =
            elements.iter().filter(|it| query.lists_roles && accessibility::is_exposed(it));
        let roles: String = exposed
            .filter_map(|it| {
                let role = accessibility::role(it)?;
                Some(format!("\n  {role} {:?}", accessibility::name(it, &index)))
            })
            .collect();
        if !roles.is_empty() {
            reason += &format!(" These are the roles and names:{roles}");
        }
        reason
    }
}
