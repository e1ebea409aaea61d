//! Runs steps side by side, and shows their output one step after another.

use std::{
    fmt::{self, Display},
    io::{self, Write},
    sync::mpsc::{self, Receiver, Sender},
    thread,
    time::{Duration, Instant},
};

use super::{Step, timed};

/// Each step uses several cores by itself. The second is there to fill the first one's gaps.
const AT_ONCE: usize = 2;

#[derive(Debug, PartialEq)]
pub enum Outcome {
    Passed,
    Skipped(String),
    Failed,
}

pub struct Ended {
    pub step: Step,
    pub outcome: Outcome,
    time: Duration,
}

impl Display for Ended {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}  ", timed(self.step.name(), self.time))?;
        match &self.outcome {
            Outcome::Passed => write!(f, "ok"),
            Outcome::Skipped(reason) => write!(f, "skipped: {reason}"),
            Outcome::Failed => write!(f, "FAILED"),
        }
    }
}

/// Gives how each step ended, in their order. The oldest step's lines reach `screen` as they come,
/// and those of the others wait their turn.
pub fn run(
    steps: &[Step],
    run_step: impl Fn(Step, &Sender<String>) -> Outcome + Sync,
    screen: &mut (impl Write + Send),
) -> io::Result<Vec<Ended>> {
    let (outputs, to_show) = mpsc::channel::<Receiver<String>>();
    let (endings, next_ending) = mpsc::channel();
    thread::scope(|scope| {
        let shown = scope.spawn(move || {
            // Read to the end even if the screen is gone, so that no step fails for that.
            let lines = to_show.into_iter().flatten();
            lines.map(|line| writeln!(screen, "{line}")).reduce(Result::and).unwrap_or(Ok(()))
        });
        let (mut waiting, mut ended) = (steps.to_vec(), Vec::<Ended>::new());
        while ended.len() < steps.len() {
            let has_ended = |step: Step| ended.iter().any(|it| it.step == step);
            let is_ready = |it: &Step| steps.iter().all(|&s| !it.waits_for(s) || has_ended(s));
            let running = steps.len() - waiting.len() - ended.len();
            let Some(next) = waiting.iter().position(is_ready).filter(|_| running < AT_ONCE) else {
                ended.push(next_ending.recv().expect("this thread holds a sender"));
                continue;
            };
            let step = waiting.remove(next);
            let mut failed = ended.iter().filter(|it| it.outcome == Outcome::Failed);
            let missing = failed.find(|it| step.requires().contains(&it.step)).map(|it| it.step);
            let (output, lines) = mpsc::channel();
            outputs.send(lines).ok();
            let (endings, run_step) = (endings.clone(), &run_step);
            scope.spawn(move || {
                let start = Instant::now();
                output.send(format!("\n=== {} ===", step.name())).ok();
                let outcome = match missing {
                    Some(missing) => Outcome::Skipped(format!("{} failed", missing.name())),
                    None => run_step(step, &output),
                };
                let ending = Ended { step, outcome, time: start.elapsed() };
                output.send(ending.to_string()).ok();
                endings.send(ending).ok();
            });
        }
        drop(outputs);
        shown.join().expect("printing does not panic")?;
        ended.sort_by_key(|it| steps.iter().position(|&step| step == it.step));
        Ok(ended)
    })
}

#[cfg(test)]
mod tests {
    use std::sync::{Barrier, Mutex};

    use super::{super::Step::*, *};

    #[test]
    fn every_step_runs_once_after_those_it_waits_for_and_beside_at_most_one() {
        let state = Mutex::new((0, Vec::new()));
        let run_step = |step: Step, _: &Sender<String>| {
            let is_in_turn = {
                let (running, done) = &mut *state.lock().unwrap();
                *running += 1;
                let mut awaited = Step::ALL.into_iter().filter(|&it| step.waits_for(it));
                *running <= AT_ONCE && awaited.all(|it| done.contains(&it))
            };
            thread::sleep(Duration::from_millis(2));
            let (running, done) = &mut *state.lock().unwrap();
            *running -= 1;
            done.push(step);
            if is_in_turn { Outcome::Passed } else { Outcome::Failed }
        };
        let ended = run(&Step::ALL, run_step, &mut Vec::new()).unwrap();
        assert_eq!(ended.iter().map(|it| it.step).collect::<Vec<_>>(), Step::ALL);
        assert!(ended.iter().all(|it| it.outcome == Outcome::Passed));
        assert_eq!(state.lock().unwrap().1.len(), Step::ALL.len());
    }

    #[test]
    fn steps_overlap_and_their_lines_do_not() {
        let (both, mut screen) = (Barrier::new(2), Vec::new());
        let run_step = |step: Step, output: &Sender<String>| {
            for line in 1..=2 {
                output.send(format!("{step:?} {line}")).unwrap();
                both.wait();
            }
            Outcome::Passed
        };
        run(&[Browser, Native], run_step, &mut screen).unwrap();
        let screen = String::from_utf8(screen).unwrap();
        assert!(screen.starts_with("\n=== browser ===\nBrowser 1\nBrowser 2\nbrowser "));
        assert!(screen.contains(" s  ok\n\n=== native ===\nNative 1\nNative 2\nnative "));
    }

    #[test]
    fn a_failure_skips_only_the_steps_that_use_its_work() {
        let run_step = |step, _: &Sender<String>| match step {
            Build => Outcome::Failed,
            _ => Outcome::Passed,
        };
        let ended = run(&[Build, Browser, Native], run_step, &mut Vec::new()).unwrap();
        let outcomes: Vec<_> = ended.into_iter().map(|it| it.outcome).collect();
        let skipped = Outcome::Skipped("build failed".into());
        assert_eq!(outcomes, [Outcome::Failed, skipped, Outcome::Passed]);
    }
}
