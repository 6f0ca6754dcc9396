//! Chooses how many samples run at once, so that they fit the memory that is available.

use netchurn_engine::model::{Error, Params};
use netchurn_engine::study::batch::{least_bytes, most_bytes};

/// Limits the threads, or refuses a run of which not even one network would fit. Only Linux tells
/// what is available, and there it matters most: it kills a process rather than refuse it memory.
pub fn fit(params: &Params, measuring: bool) -> Result<(), Error> {
    let Some(available) = available(|path| std::fs::read_to_string(path).ok()) else {
        return Ok(());
    };
    if least_bytes(params) > available {
        return Err(
            Error::out_of_memory().because(&format!("{:.0} MB are available", available / 1e6))
        );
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

/// The least of the system's free bytes, and the limits of the process and of its control groups,
/// such as a container's or a Slurm job's.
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
    let group_limits = groups.lines().filter_map(|line| {
        let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
        let (folder, file) = match controllers {
            "" => ("", "memory.max"),
            "memory" => ("/memory", "memory.limit_in_bytes"),
            _ => return None,
        };
        let ends = path.match_indices('/').map(|(end, _)| end).chain([path.len()]);
        let limit = |end| number(&format!("/sys/fs/cgroup{folder}{}/{file}", &path[..end]), "");
        ends.filter_map(limit).reduce(f64::min)
    });
    let free = number("/proc/meminfo", "MemAvailable:").map(|kilobytes| 1024.0 * kilobytes);
    group_limits
        .chain(free)
        .chain(number("/proc/self/limits", "Max address space"))
        .reduce(f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_counts_even_if_it_is_on_a_parent_group() {
        let files = [
            ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:   8000 kB"),
            ("/proc/self/limits", "Max address space   unlimited   unlimited   bytes"),
            ("/proc/self/cgroup", "0::/job/step"),
            ("/sys/fs/cgroup/job/step/memory.max", "max"),
            ("/sys/fs/cgroup/job/memory.max", "5000000"),
        ];
        let among = |count: usize| {
            available(|path| {
                files[..count].iter().find(|file| file.0 == path).map(|file| file.1.into())
            })
        };
        assert_eq!([among(0), among(4), among(5)], [None, Some(8_192_000.0), Some(5e6)]);
    }
}
