//! The stories as they are now, and who is watching them.

use std::sync::Arc;

use async_graphql::{ID, Result};
use futures_util::{Stream, stream};
use tokio::sync::{Mutex, OwnedSemaphorePermit, Semaphore, broadcast, watch};

use super::{
    limits::{COMMENT_LENGTH, COMMENTS, SUBSCRIPTIONS},
    model::{Audience, Comment, Story},
    sample,
};

pub struct Feed {
    pub stories: Mutex<Vec<Story>>,
    changes: broadcast::Sender<Story>,
    readers: watch::Sender<usize>,
    seats: Arc<Semaphore>,
}

impl Feed {
    pub fn new() -> Self {
        Self {
            stories: Mutex::new(sample::stories()),
            changes: broadcast::Sender::new(64),
            readers: watch::Sender::new(0),
            seats: Arc::new(Semaphore::new(SUBSCRIPTIONS)),
        }
    }

    pub fn audience(&self) -> Audience {
        Audience::of(*self.readers.borrow())
    }

    pub async fn set_liked(&self, id: &ID, liked: bool) -> Result<Story> {
        let mut stories = self.stories.lock().await;
        let story = find(&mut stories, id)?;
        story.like_count += i32::from(liked) - i32::from(story.viewer_has_liked);
        story.viewer_has_liked = liked;
        // This fails only when nobody is subscribed.
        let _ = self.changes.send(story.clone());
        Ok(story.clone())
    }

    pub async fn add_comment(&self, id: &ID, text: &str) -> Result<(Story, Comment)> {
        let text = text.trim();
        if text.is_empty() {
            return Err("A comment needs some text.".into());
        }
        if text.chars().count() > COMMENT_LENGTH {
            return Err(format!("A comment can have at most {COMMENT_LENGTH} characters.").into());
        }
        let mut stories = self.stories.lock().await;
        let story = find(&mut stories, id)?;
        if story.comments.len() >= COMMENTS {
            return Err(format!("A story can have at most {COMMENTS} comments.").into());
        }
        let comment = sample::comment(id, story.comments.len(), "You", text);
        story.comments.push(comment.clone());
        Ok((story.clone(), comment))
    }

    /// Each story whose likes change. A client that falls far behind misses the oldest changes.
    pub fn watch_likes(&self) -> Result<impl Stream<Item = Story> + use<>> {
        Ok(stream::unfold((self.seat()?, self.changes.subscribe()), async |(seat, mut changes)| {
            loop {
                match changes.recv().await {
                    Ok(story) => return Some((story, (seat, changes))),
                    Err(broadcast::error::RecvError::Lagged(_)) => {}
                    Err(broadcast::error::RecvError::Closed) => return None,
                }
            }
        }))
    }

    /// The audience, at once and after each change. The caller is in it until the stream is dropped.
    pub fn join_audience(&self) -> Result<impl Stream<Item = Audience> + use<>> {
        let reader = Reader { _seat: self.seat()?, readers: self.readers.clone() };
        let counts = self.readers.subscribe();
        self.readers.send_modify(|readers| *readers += 1);
        Ok(stream::unfold((reader, counts), async |(reader, mut counts)| {
            counts.changed().await.ok()?;
            let audience = Audience::of(*counts.borrow_and_update());
            Some((audience, (reader, counts)))
        }))
    }

    fn seat(&self) -> Result<OwnedSemaphorePermit> {
        let full = |_| format!("At most {SUBSCRIPTIONS} subscriptions can be open at once.").into();
        self.seats.clone().try_acquire_owned().map_err(full)
    }
}

fn find<'a>(stories: &'a mut [Story], id: &ID) -> Result<&'a mut Story> {
    let story = stories.iter_mut().find(|story| story.id == *id);
    story.ok_or_else(|| format!("There is no story {:?}.", id.0).into())
}

struct Reader {
    _seat: OwnedSemaphorePermit,
    readers: watch::Sender<usize>,
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.readers.send_modify(|readers| *readers -= 1);
    }
}
