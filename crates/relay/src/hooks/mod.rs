//! The provider and the hooks.

mod fragment;
mod mutation;
mod pagination;
mod provider;
mod query;
mod refetch;
mod subscription;
mod view;

pub use fragment::{use_fragment, use_fragments};
pub use mutation::{Mutator, use_mutation};
pub use pagination::{Pages, use_pagination_fragment};
pub use provider::{RelayProvider, use_environment};
pub use query::{
    QueryLoader, QueryState, use_preloaded_query, use_query, use_query_loader, use_query_state,
    use_query_with,
};
pub use refetch::{Refetcher, use_refetchable_fragment};
pub use subscription::use_subscription;

/// Makes a handle `Copy` and comparable, whatever its type parameter is.
macro_rules! handle_traits {
    ($name:ident, $($field:ident),+) => {
        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $name<T> {}

        impl<T> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                $(self.$field == other.$field)&&+
            }
        }

        crate::opaque_debug!($name<T>);
    };
}
use handle_traits;
