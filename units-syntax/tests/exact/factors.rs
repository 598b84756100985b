use fastrand::Rng;
use units_syntax::exact::factorize;

fn factors(number: u128) -> Option<Vec<(u64, u32)>> {
    factorize(number).map(Iterator::collect)
}

fn is_prime(number: u64) -> bool {
    number > 1 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

#[test]
fn products_of_known_primes_come_apart() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let (mut number, mut expected) = (1_u64, std::collections::BTreeMap::new());
        loop {
            let bits = rng.u32(2..=28);
            let prime = (rng.u64(..1 << bits)..u64::MAX).find(|&candidate| is_prime(candidate)).unwrap();
            let count = rng.u32(1..=2);
            let Some(next) = number.checked_mul(prime.pow(count)) else { break };
            number = next;
            *expected.entry(prime).or_insert(0) += count;
        }
        assert_eq!(factors(number.into()), Some(expected.into_iter().collect()));
    }
}

#[test]
fn the_hardest_numbers_come_apart() {
    let (large, next) = (4_294_967_291_u64, 4_294_967_279_u64);
    assert_eq!(factors((large * next).into()), Some(vec![(next, 1), (large, 1)]));
    assert_eq!(factors((large * large).into()), Some(vec![(large, 2)]));
    assert_eq!(factors((1 << 64) - 59), Some(vec![(u64::MAX - 58, 1)]));
    // A strong pseudoprime to the first nine prime bases.
    assert_eq!(factors(3_825_123_056_546_413_051), Some(vec![(149_491, 1), (747_451, 1), (34_233_211, 1)]));
    assert_eq!(factors(10_u128.pow(38)), Some(vec![(2, 38), (5, 38)]));
    let primes: Vec<_> = (2..=101).filter(|&number| is_prime(number)).map(|prime| (prime, 1)).collect();
    assert_eq!(factors(primes.iter().map(|&(prime, _)| u128::from(prime)).product()), Some(primes));
}

#[test]
fn one_has_no_factors_and_zero_or_a_long_prime_is_refused() {
    assert_eq!(factors(1), Some(vec![]));
    assert_eq!(factors(0), None);
    assert_eq!(factors((1 << 127) - 1), None);
}
