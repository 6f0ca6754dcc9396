use super::*;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn of(vertices: usize, links: &[[u32; 2]]) -> Structure {
    measure(vertices, links.iter().copied(), &mut |_| {}).unwrap()
}

/// The definitions, on a full matrix of distances.
fn by_definition(n: usize, links: &[[u32; 2]]) -> (usize, usize, f64, Option<f64>) {
    const FAR: usize = 1 << 20;
    let mut d = vec![vec![FAR; n]; n];
    for [a, b] in links.iter().map(|link| link.map(|end| end as usize)) {
        (d[a][b], d[b][a]) = (1, 1);
    }
    (0..n).for_each(|v| d[v][v] = 0);
    for (k, i, j) in (0..n * n * n).map(|at| (at / n / n, at / n % n, at % n)) {
        d[i][j] = d[i][j].min(d[i][k] + d[k][j]);
    }
    let within = |v: usize, most: usize| (0..n).filter(|&w| d[v][w] <= most).collect::<Vec<_>>();
    let pairs = |set: &[usize]| -> Vec<usize> {
        set.iter().flat_map(|&a| set.iter().map(move |&b| (a, b))).map(|(a, b)| d[a][b]).collect()
    };
    let components: Vec<_> =
        (0..n).filter(|&v| within(v, n)[0] == v).map(|v| within(v, n)).collect();
    let largest = components.iter().rev().max_by_key(|members| members.len()).unwrap();
    let local = |v: usize| {
        let around: Vec<usize> = within(v, 1).into_iter().filter(|&w| w != v).collect();
        let linked = pairs(&around).iter().filter(|&&distance| distance == 1).count();
        linked as f64 / (around.len() * around.len().saturating_sub(1)).max(1) as f64
    };
    let size = largest.len();
    let distance = (size > 1)
        .then(|| pairs(largest).iter().sum::<usize>() as f64 / (size * (size - 1)) as f64);
    (components.len(), size, (0..n).map(local).sum::<f64>() / n as f64, distance)
}

#[test]
fn random_networks_with_loops_and_repeats_follow_the_definitions() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..150 {
        let n = random.random_range(1..140);
        let links: Vec<[u32; 2]> = (0..random.random_range(0..4 * n))
            .map(|_| [(); 2].map(|()| random.random_range(0..n as u32)))
            .collect();
        let (found, (components, largest, clustering, distance)) =
            (of(n, &links), by_definition(n, &links));
        assert_eq!(
            (found.components as usize, found.largest_component as usize),
            (components, largest)
        );
        assert!((found.clustering - clustering).abs() < 1e-12);
        assert_eq!((found.distance.is_some(), found.distance_error), (distance.is_some(), 0.0));
        assert!((found.distance.unwrap_or(0.0) - distance.unwrap_or(0.0)).abs() < 1e-12);

        let mut sliced = Measurement::new(n, links.iter().copied()).unwrap();
        assert_eq!(std::iter::repeat_with(|| sliced.advance(7)).flatten().next(), Some(found));
    }
}

#[test]
fn a_long_path_is_exact_up_to_the_limit_and_within_its_error_beyond() {
    for (n, is_exact) in [(10_000, true), (10_001, false)] {
        let path: Vec<[u32; 2]> = (1..n).map(|v| [v - 1, v]).collect();
        let Structure { distance, distance_error, .. } = of(n as usize, &path);
        let miss = (distance.unwrap() - f64::from(n + 1) / 3.0).abs();
        assert_eq!(distance_error == 0.0, is_exact);
        assert!(miss <= 3.0 * distance_error + 1e-9 && distance_error < 50.0, "{miss}");
    }
}

#[test]
fn a_star_takes_work_in_proportion_to_its_leaves() {
    const LEAVES: u32 = 100_000;
    let mut star =
        Measurement::new(LEAVES as usize + 1, (1..=LEAVES).map(|leaf| [0, leaf])).unwrap();
    let found = (0..200).find_map(|_| star.advance(LEAVES as usize)).unwrap();
    assert!(found.clustering == 0.0 && (found.distance.unwrap() - 2.0).abs() < 0.01);
}

#[test]
fn no_vertices_give_nothing() {
    let Structure { components, largest_component, distance, .. } = of(0, &[]);
    assert_eq!((components, largest_component, distance), (0, 0, None));
}

#[test]
fn each_stage_of_an_order_is_what_deleting_and_counting_gives() {
    let links: Vec<_> = (1..230u32).flat_map(|v| [[v, v * 37 % 101 % v], [v, v / 2]]).collect();
    let teardown = Teardown::new(237, links.clone(), true).unwrap();
    for removal in [Removal::Failure, Removal::Attack] {
        let order = teardown.order(removal, 5).unwrap();
        let simple = Adjacency::new(237, links.iter().copied()).unwrap();
        let degrees: Vec<_> =
            order.iter().map(|&vertex| simple.of(vertex as usize).len()).collect();
        assert_eq!(degrees.iter().rev().is_sorted(), removal == Removal::Attack);

        let mut room = vec![[0; 2]; degrees.iter().sum::<usize>() / 2];
        for (stage, size) in
            teardown.largest_components(&order, &mut room).unwrap().iter().enumerate()
        {
            let gone = &order[..removed_at(stage, 237)];
            let left =
                links.iter().copied().filter(|link| !link.iter().any(|end| gone.contains(end)));
            let counted = Adjacency::new(237, left).unwrap().components().unwrap().1.len();
            assert_eq!(*size as usize, if stage == 100 { 0 } else { counted }, "{stage}");
        }
    }
}

/// One order of a star is all or nothing, so this needs thousands of them.
#[test]
fn the_mean_curves_of_a_star_are_good_to_two_hundredths() {
    let star = (1..200).map(|leaf| [leaf, 0]).collect();
    let Robustness { failure, attack } = Teardown::new(200, star, false).unwrap().curves().unwrap();
    for (stage, found) in failure.iter().enumerate().take(100) {
        let left = 1.0 - stage as f64 / 100.0;
        assert!((found - left * left - (1.0 - left) / 200.0).abs() < 0.02, "{stage}: {found}");
    }
    assert_eq!((attack.len(), attack[0], attack[1], attack[100]), (STAGES, 1.0, 0.005, 0.0));
    assert_eq!(
        Teardown::new(0, Vec::new(), false).unwrap().curves().unwrap().attack,
        [0.0; STAGES]
    );
}
