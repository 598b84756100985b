//! The units of electric power systems and batteries.

part! { electrical in iec:
    /// The unit of apparent power: 1 V A.
    VA(volt_ampere): ApparentPower = V*A, prefixes si(m, k, M, G);
    /// The unit of reactive power: 1 V A.
    var(volt_ampere_reactive): ReactivePower = V*A, also VAR, prefixes si(m, k, M, G);

    // `J/(N*m)` is 1 and adds the kind Energy to the watt's Power. Energy keeps the watt-hour from torque, and Power
    // keeps it from `VA*h` and `var*h`.
    /// The energy of 1 W for an hour: 3600 J.
    Wh(watt_hour) = W*h*J/(N*m), prefixes si(n, u, m, k, M, G, T, P);
    /// The apparent energy of 1 VA for an hour.
    VAh(volt_ampere_hour) = VA*h, prefixes si(k, M, G);
    /// The reactive energy of 1 var for an hour.
    varh(volt_ampere_reactive_hour) = var*h, also VARh, prefixes si(k, M, G);
    /// The charge of 1 A for an hour: 3600 C.
    Ah(ampere_hour) = A*h, prefixes si(n, u, m, k);
}
