//! Memory on Linux.

use std::fs::read_to_string;
use std::path::Path;

use procfs::process::Process;
use procfs::{Current, Meminfo, ProcessCGroup};

use super::Size;

pub fn process_size() -> Option<Size> {
    let pages = Process::myself().ok()?.statm().ok()?;
    // SAFETY: `sysconf` only reads a constant. `procfs::page_size` crashes under valgrind.
    let page = u64::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).ok()?;
    Some(Size {
        resident: pages.resident * page,
        mapped: [pages.size * page, pages.data * page],
    })
}

/// What is free in the machine, in the process's control groups and in those above them.
pub fn free_memory() -> Option<u64> {
    let machine = Meminfo::current().ok().and_then(|x| x.mem_available);
    let groups = Process::myself().and_then(|process| process.cgroups());
    let room = |group| room_in(&group, Path::new("/sys/fs/cgroup"));
    let rooms = groups.into_iter().flatten().filter_map(room);
    rooms.chain(machine).min()
}

fn room_in(group: &ProcessCGroup, mount: &Path) -> Option<u64> {
    let (mount, limit, used) = match group.hierarchy {
        0 => (mount.to_owned(), "memory.max", "anon "),
        _ if group.controllers == ["memory"] => {
            (mount.join("memory"), "memory.limit_in_bytes", "total_rss ")
        }
        _ => return None,
    };
    let room = |path: &Path| {
        let read = |file| read_to_string(mount.join(path).join(file)).ok();
        let limit: u64 = read(limit)?.trim().parse().ok()?;
        // Cached files are left out, since the system drops them when memory runs short.
        let table = read("memory.stat").unwrap_or_default();
        let used = (table.lines()).find_map(|line| line.strip_prefix(used)?.parse().ok());
        Some(limit.saturating_sub(used.unwrap_or(0)))
    };
    let path = Path::new(group.pathname.trim_start_matches('/'));
    path.ancestors().filter_map(room).min()
}

#[cfg(test)]
mod tests {
    use procfs::{FromBufRead, ProcessCGroups};

    use super::*;

    #[test]
    fn the_tightest_group_decides() {
        let mount = std::env::temp_dir().join(format!("ecart-groups-{}", std::process::id()));
        for (file, text) in [
            ("job/step/memory.max", "max"),
            ("job/memory.max", "1000\n"),
            ("job/memory.stat", "anon 300\nfile 600"),
            ("memory/old/memory.limit_in_bytes", "500"),
            ("memory/old/memory.stat", "rss 1\ntotal_rss 100"),
        ] {
            let path = mount.join(file);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        let room = |line: &str| {
            let groups = ProcessCGroups::from_buf_read(line.as_bytes()).unwrap();
            room_in(&groups.0[0], &mount)
        };
        assert_eq!(room("0::/job/step"), Some(700));
        assert_eq!(room("4:memory:/old"), Some(400));
        assert_eq!([room("1:cpu:/job"), room("0::/")], [None; 2]);
        std::fs::remove_dir_all(mount).unwrap();
    }
}
