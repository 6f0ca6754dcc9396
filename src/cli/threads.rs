//! Chooses how many samples run at once, so that they fit the memory that is available.

use netchurn_engine::model::{Error, Fault, Params};
use netchurn_engine::study::batch::{least_bytes, most_bytes};

/// Limits the threads, or refuses a run of which not even one network would fit. Only Linux tells
/// what is available, and there it matters most: it kills a process rather than refuse it memory.
pub fn fit(params: &Params, measuring: bool) -> Result<(), Error> {
    let Some(available) = available(|path| std::fs::read_to_string(path).ok()) else {
        return Ok(());
    };
    if least_bytes(params) > available {
        return Err(Fault::OutOfMemory(Some(available)).into());
    }
    let asked = std::env::var("RAYON_NUM_THREADS").ok().and_then(|text| text.parse().ok());
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let wanted = asked.filter(|&threads| threads > 0).unwrap_or_else(cores);
    let fitting = ((available / most_bytes(params, measuring)) as usize).max(1);
    if fitting < wanted {
        super::tell(&format!("note: there is memory for {fitting} of {wanted} threads"));
        // Should it fail, so will the samples, which report it.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(fitting).build_global();
    }
    Ok(())
}

/// The least of the system's free bytes, the limit of the process, and what is left in each of its
/// control groups, such as a container's or a Slurm job's.
fn available(read: impl Fn(&str) -> Option<String>) -> Option<f64> {
    let number = |path: &str, label: &str| -> Option<f64> {
        let text = read(path)?;
        text.lines()
            .find_map(|line| line.strip_prefix(label))?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    let groups = read("/proc/self/cgroup").unwrap_or_default();
    let left_in_groups = groups.lines().filter_map(|line| {
        let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
        let (folder, limit, usage, prefix) = match controllers {
            "" => ("", "max", "current", ""),
            "memory" => ("/memory", "limit_in_bytes", "usage_in_bytes", "total_"),
            _ => return None,
        };
        let left = |end| {
            let file = |name| format!("/sys/fs/cgroup{folder}{}/memory.{name}", &path[..end]);
            // The usage includes file cache, which the kernel gives up before it kills anything.
            let cache = ["active_file", "inactive_file"]
                .map(|list| number(&file("stat"), &format!("{prefix}{list} ")).unwrap_or(0.0));
            let used = number(&file(usage), "").map_or(0.0, |all| all - cache[0] - cache[1]);
            Some((number(&file(limit), "")? - used.max(0.0)).max(0.0))
        };
        let ends = path.match_indices('/').map(|(end, _)| end).chain([path.len()]);
        ends.filter_map(left).reduce(f64::min)
    });
    let free = number("/proc/meminfo", "MemAvailable:").map(|kilobytes| 1024.0 * kilobytes);
    left_in_groups
        .chain(free)
        .chain(number("/proc/self/limits", "Max address space"))
        .reduce(f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn available_with(files: &[(&str, &str)]) -> Option<f64> {
        available(|path| files.iter().find(|file| file.0 == path).map(|file| file.1.into()))
    }

    #[test]
    fn what_other_jobs_of_the_group_use_is_taken_but_their_file_cache_is_not() {
        // Shared memory counts among the files, and cannot be reclaimed.
        let version_2 = [
            ("/proc/self/cgroup", "0::/array/job"),
            ("/sys/fs/cgroup/array/job/memory.max", "800"),
            ("/sys/fs/cgroup/array/memory.max", "1000"),
            ("/sys/fs/cgroup/array/memory.current", "900"),
            ("/sys/fs/cgroup/array/memory.stat", "file 350\ninactive_file 200\nactive_file 100"),
        ];
        let version_1 = [
            ("/proc/self/cgroup", "5:cpu:/other\n4:memory:/array"),
            ("/sys/fs/cgroup/memory/array/memory.limit_in_bytes", "1000"),
            ("/sys/fs/cgroup/memory/array/memory.usage_in_bytes", "1100"),
            ("/sys/fs/cgroup/memory/array/memory.stat", "inactive_file 5\ntotal_inactive_file 250"),
        ];
        let left = [&version_2[..], &version_2[..4], &version_1[..], &version_1[..3]];
        assert_eq!(left.map(available_with), [400.0, 100.0, 150.0, 0.0].map(Some));
    }

    #[test]
    fn the_tightest_limit_counts_even_if_it_is_on_a_parent_group() {
        let files = [
            ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:   8000 kB"),
            ("/proc/self/limits", "Max address space   unlimited   unlimited   bytes"),
            ("/proc/self/cgroup", "0::/job/step"),
            ("/sys/fs/cgroup/job/step/memory.max", "max"),
            ("/sys/fs/cgroup/job/memory.max", "5000000"),
        ];
        let among = |count: usize| available_with(&files[..count]);
        assert_eq!([among(0), among(4), among(5)], [None, Some(8_192_000.0), Some(5e6)]);
    }
}
