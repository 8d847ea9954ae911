//! A Singular process that runs one script after another, and is replaced when one hangs.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

const END: &str = "-- end of script --";

/// Why a script gave no result.
#[derive(Debug, PartialEq)]
pub enum Failure {
    TimedOut,
    /// Singular has printed an error or died. It exits with 0 either way, so only this tells.
    Error(String),
}

/// Names that a script defines stay defined for the next one, unless it has failed.
#[derive(Default)]
pub struct Singular(Option<Process>);

struct Process {
    child: Child,
    lines: Receiver<String>,
    start: Instant,
}

/// What one script prints. Any error, and more than a minute of work, fails the test.
pub fn run(script: &str) -> String {
    let output = Singular::default().run(script, Duration::from_secs(60));
    output.unwrap_or_else(|failure| panic!("{failure:?} from Singular on\n{script}"))
}

impl Singular {
    /// What a script prints, if it needs no more processor time than `limit`.
    pub fn run(&mut self, script: &str, limit: Duration) -> Result<String, Failure> {
        let mut process = self.0.take().unwrap_or_else(Process::start);
        let output = process.run(script, limit)?;
        self.0 = Some(process);
        Ok(output)
    }
}

impl Process {
    fn start() -> Process {
        let mut child = Command::new("Singular")
            .args(["-q", "--no-rc", "--no-tty", "--no-warn", "--cntrlc=q"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("Singular is installed, as by `make packages`");
        let output = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = channel();
        let forward = move |line| sender.send(line);
        std::thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(forward));
        let start = Instant::now();
        let mut process = Process {
            child,
            lines,
            start,
        };
        // The start must not count against the first script.
        process.run("", Duration::from_secs(60)).unwrap();
        process
    }

    fn run(&mut self, script: &str, limit: Duration) -> Result<String, Failure> {
        let deadline = self.used() + limit;
        let mut input = self.child.stdin.take().unwrap();
        let script = format!("{script}\nprint(\"{END}\");\n");
        // A long script fills the pipe, and a hanging one would then block us.
        let writer = std::thread::spawn(move || input.write_all(script.as_bytes()).map(|()| input));
        let mut output = String::new();
        loop {
            match self.lines.recv_timeout(Duration::from_millis(20)) {
                Ok(line) if line == END => break,
                Ok(line) if line.trim_start().starts_with("? ") => {
                    return Err(Failure::Error(output + &line));
                }
                Ok(line) => output.extend([&line, "\n"]),
                Err(RecvTimeoutError::Disconnected) => return Err(Failure::Error(output)),
                Err(_) if self.used() > deadline => return Err(Failure::TimedOut),
                Err(_) => {}
            }
        }
        self.child.stdin = Some(writer.join().unwrap().unwrap());
        Ok(output)
    }

    /// Processor time, so that a busy machine changes nothing. Waiting counts a little too,
    /// because a script with an open bracket waits for ever.
    fn used(&self) -> Duration {
        let Ok(status) = std::fs::read_to_string(format!("/proc/{}/stat", self.child.id())) else {
            return self.start.elapsed();
        };
        let times = status.split(' ').skip(13).take(2);
        let ticks: u64 = times.map(|time| time.parse::<u64>().unwrap()).sum();
        Duration::from_millis(10 * ticks).max(self.start.elapsed() / 100)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // It may have died already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
