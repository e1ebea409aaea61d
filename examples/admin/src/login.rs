//! `/login`

use hence::fetch::FetchError;
use hence::prelude::*;

use crate::api;
use crate::page::Heading;

#[derive(Clone, Default)]
struct Form {
    username: String,
    password: String,
    is_sending: bool,
    problem: Option<String>,
}

enum Action {
    Username(String),
    Password(String),
    Submit,
    Answered(Result<String, FetchError>),
}

fn reduce(form: &mut Form, action: Action, on_token: Callback<String>) -> Update<Action> {
    match action {
        Action::Username(text) => form.username = text,
        Action::Password(text) => form.password = text,
        Action::Submit if form.is_sending => return Update::skip(),
        Action::Submit => {
            (form.is_sending, form.problem) = (true, None);
            let Form { username, password, .. } = form.clone();
            let answer = async move { Action::Answered(api::log_in(&username, &password).await) };
            return Update::render().future(answer);
        }
        Action::Answered(Ok(token)) => return Update::skip().effect(move |_| on_token.call(token)),
        Action::Answered(Err(error)) => {
            form.is_sending = false;
            form.problem = Some(match error.status() {
                Some(401) => "The username or password is wrong.".into(),
                _ => format!("You could not be logged in: {error}."),
            });
        }
    }
    Update::render()
}

#[component]
pub fn Login(has_expired: bool, on_token: Callback<String>) -> Element {
    let (form, dispatch) =
        use_reducer(Form::default, move |form, action| reduce(form, action, on_token));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch.send(Action::Submit);
    };
    view! {
        <form class="card login" on:submit=submit>
            <Heading title="Log in"/>
            {has_expired.then(|| view! { <p role="status">"Your session has ended. Log in to go on."</p> })}
            <label>
                "Username"
                <input
                    name="username"
                    autocomplete="username"
                    autocapitalize="none"
                    required
                    value=&form.username
                    on:input=move |event| dispatch.send(Action::Username(event.value()))
                />
            </label>
            <label>
                "Password"
                <input
                    name="password"
                    type="password"
                    autocomplete="current-password"
                    required
                    value=&form.password
                    on:input=move |event| dispatch.send(Action::Password(event.value()))
                />
            </label>
            {form.problem.as_ref().map(|problem| view! { <p class="problem" role="alert">{problem}</p> })}
            <button class="primary" aria-disabled=form.is_sending>
                {if form.is_sending { "Logging in..." } else { "Log in" }}
            </button>
            <p class="hint">"Demo username " <code>"demo"</code> ", password " <code>"hence"</code></p>
        </form>
    }
}
