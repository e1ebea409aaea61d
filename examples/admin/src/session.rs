//! Who is logged in.

use hence::fetch::{FetchError, Request};
use hence::prelude::*;
use serde::de::DeserializeOwned;

use crate::api;

#[derive(Clone, Debug, PartialEq)]
pub enum Session {
    Out,
    In {
        token: String,
    },
    /// The server stopped accepting the token.
    Expired,
}

pub enum Action {
    LogIn(String),
    LogOut,
    /// A request with this token got a 401.
    Refused(String),
    /// The server has been told to forget a token, or could not be.
    Revoked,
}

impl Session {
    pub fn resume(token: Option<String>) -> Self {
        token.map_or(Self::Out, |token| Self::In { token })
    }

    pub fn token(&self) -> Option<&String> {
        match self {
            Self::In { token } => Some(token),
            Self::Out | Self::Expired => None,
        }
    }
}

pub fn reduce(session: &mut Session, action: Action) -> Update<Action> {
    match action {
        Action::LogIn(token) => {
            *session = Session::In { token };
            Update::render()
        }
        Action::LogOut => match std::mem::replace(session, Session::Out) {
            Session::In { token } => Update::render().future(async move {
                // The user is out of this browser either way.
                let _ = api::log_out().bearer(&token).send().await;
                Action::Revoked
            }),
            Session::Out | Session::Expired => Update::render(),
        },
        Action::Refused(token) if session.token() == Some(&token) => {
            *session = Session::Expired;
            Update::render()
        }
        Action::Refused(_) | Action::Revoked => Update::skip(),
    }
}

/// What a guarded page makes its requests with. There is none without a token.
#[derive(Clone, PartialEq)]
pub struct Access {
    pub token: String,
    pub dispatch: Dispatch<Action>,
}

impl Access {
    /// Sends `request` with the token. A 401 logs out.
    pub async fn load<T: DeserializeOwned>(self, request: Request) -> Result<T, FetchError> {
        let answer = request.bearer(&self.token).json().await;
        if answer.as_ref().is_err_and(|error| error.status() == Some(401)) {
            self.dispatch.send(Action::Refused(self.token));
        }
        answer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_refusal_of_the_current_token_ends_the_session() {
        let mut session = Session::resume(Some("new".into()));
        assert!(!reduce(&mut session, Action::Refused("old".into())).renders());
        assert_eq!(session, Session::In { token: "new".into() });
        assert!(reduce(&mut session, Action::Refused("new".into())).renders());
        assert_eq!(session, Session::Expired);
    }

    #[test]
    fn logging_out_tells_the_server_once() {
        let mut session = Session::resume(Some("token".into()));
        assert!(reduce(&mut session, Action::LogOut).has_effects());
        assert_eq!(session, Session::Out);
        assert!(!reduce(&mut session, Action::LogOut).has_effects());
    }
}
