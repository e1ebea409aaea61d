//! The app's URLs, and the way to the login and back.

use hence::router::{Routable, Url};

#[derive(Clone, Debug, PartialEq, Routable)]
pub enum Route {
    #[route("/?q=:search")]
    Clients {
        #[route(default)]
        search: String,
    },
    #[route("/clients/:client_id/servers")]
    Servers { client_id: u32 },
    #[route("/login?next")]
    Login { next: Option<Url> },
}

impl Route {
    pub const HOME: Self = Self::Clients { search: String::new() };
}

/// The login, remembering the page that was `wanted`.
pub fn login_before(wanted: &Url) -> Route {
    Route::Login { next: (*wanted != Route::HOME.to_url()).then(|| wanted.clone()) }
}

/// Anyone can write `next`. A `Url` cannot leave the site, and this also makes it a real page.
pub fn after_login(next: Option<Url>) -> Url {
    let is_page = |url: &Url| !matches!(Route::from_url(url), None | Some(Route::Login { .. }));
    next.filter(is_page).unwrap_or_else(|| Route::HOME.to_url())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn destination(login: &Url) -> String {
        let Some(Route::Login { next }) = Route::from_url(login) else { panic!("{login}") };
        after_login(next).to_string()
    }

    #[test]
    fn the_login_leads_on_to_the_page_that_was_wanted() {
        for wanted in ["/", "/?q=a%20%26%20b", "/clients/7/servers#top"] {
            assert_eq!(destination(&login_before(&Url::parse(wanted)).to_url()), wanted);
        }
        assert_eq!(login_before(&Url::default()).to_url().to_string(), "/login");
    }

    #[test]
    fn any_other_next_leads_home() {
        let others = ["https://other.test/", "//other.test", "/\\other.test", "javascript:a()"];
        for next in others.into_iter().chain(["/../counter/", "/login?next=/login", ""]) {
            assert_eq!(destination(&Url::parse("/login").with_query("next", next)), "/", "{next}");
        }
    }
}
