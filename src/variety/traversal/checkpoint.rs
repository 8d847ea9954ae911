//! The checkpoint file: a line that states the problem, and then one line for each finished step.
//!
//! It is only ever appended to. A kill or a full disk can tear its last line, and no other.

use std::fs::{File, OpenOptions};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use serde_json::{Value, json};

use super::{Outcome, Task, Traversal};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};

const FORMAT: &str = "ecart checkpoint";
const VERSION: u64 = 1;

pub struct Checkpoint {
    path: PathBuf,
    /// After a failed write it is the error, so that nothing follows a torn line.
    file: Mutex<Result<File>>,
}

fn refusal(path: &Path, cause: impl std::fmt::Display) -> Error {
    let message = format!("the checkpoint file {}: {cause}", path.display());
    Error::new(ErrorKind::InvalidArgument, message)
}

fn failure(path: &Path, error: &io::Error) -> Error {
    let message = format!(
        "cannot write the checkpoint file {}: {error}",
        path.display()
    );
    Error::new(ErrorKind::File, message)
}

impl Checkpoint {
    /// Opens the file of this problem, or begins it.
    pub fn open(path: &Path, problem: &str) -> Result<Checkpoint> {
        let file = OpenOptions::new()
            .read(true)
            .append(true)
            .create(true)
            .open(path);
        let mut file = file.map_err(|error| refusal(path, error))?;
        if !file.metadata().is_ok_and(|data| data.is_file()) {
            return Err(refusal(path, "it is no regular file"));
        }
        let header = json!({"format": FORMAT, "version": VERSION, "problem": problem});
        let (line, mut first) = (format!("{header}\n"), Vec::new());
        (BufReader::new(&file).read_until(b'\n', &mut first))
            .map_err(|error| refusal(path, error))?;
        if let Some(rest) = line.as_bytes().strip_prefix(&first[..]) {
            file.write_all(rest)
                .map_err(|error| failure(path, &error))?;
        } else {
            let found: Value = serde_json::from_slice(&first).unwrap_or_default();
            let cause = match &found["version"] {
                _ if found["format"] != FORMAT => "it is some other file".to_owned(),
                version if *version == VERSION => "it belongs to another problem".to_owned(),
                version => {
                    format!("it has the format version {version}, and this release reads {VERSION}")
                }
            };
            return Err(refusal(path, cause));
        }
        Ok(Checkpoint {
            path: path.to_owned(),
            file: Mutex::new(Ok(file)),
        })
    }

    /// Hands the recorded steps to a traversal, and drops a torn last line.
    pub fn replay(&self, traversal: &mut Traversal, control: &Control) -> Result<()> {
        let unreadable = |error| refusal(&self.path, error);
        let mut reader = BufReader::new(File::open(&self.path).map_err(unreadable)?);
        let (mut line, mut length) = (Vec::new(), 0);
        for count in 1.. {
            line.clear();
            reader.read_until(b'\n', &mut line).map_err(unreadable)?;
            control.tick(8 * line.len() as u64)?;
            if !line.ends_with(b"\n") {
                break;
            }
            length += line.len() as u64;
            if count > 1 {
                let step = serde_json::from_slice::<(Task, Outcome)>(&line).ok();
                let step = step.filter(|x| traversal.plan.check(&x.0, Some(&x.1)).is_ok());
                let (task, outcome) =
                    step.ok_or_else(|| refusal(&self.path, format!("line {count} is damaged")))?;
                traversal.absorb(task, outcome, control)?;
            }
        }
        match line.is_empty() {
            true => Ok(()),
            false => self.write(|file| file.set_len(length)),
        }
    }

    pub fn record(&self, task: &Task, outcome: &Outcome) -> Result<()> {
        let line = format!("{}\n", json!([task, outcome]));
        self.write(|file| file.write_all(line.as_bytes()))
    }

    fn write(&self, action: impl FnOnce(&mut File) -> io::Result<()>) -> Result<()> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        if let Ok(Err(error)) = file.as_mut().map(action) {
            *file = Err(failure(&self.path, &error));
        }
        file.as_ref().map(drop).map_err(Error::clone)
    }
}
