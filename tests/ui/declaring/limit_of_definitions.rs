use units::prelude::*;

units! {
    hundredth = m^100;
    squared = hundredth^2;

    huge = 1e30000 m;
    huger = huge^2;

    many = 2*3*5*7*11*13*17*19*23*29*31*37*41*43*47*53*59*61*67*71 m;
    more = 73 many;

    wide = A K N Pa V W cd g h lb m mol rad s sr yd;
    wider = wide B C F H J;

    one = K, zero 1 K;
    two = K, zero 1 one;
    three = K, zero 1 two;
    four = K, zero 1 three;
    five = K, zero 1 four;
}

fn main() {}
