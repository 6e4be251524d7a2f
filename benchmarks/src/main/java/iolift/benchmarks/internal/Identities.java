package iolift.benchmarks.internal;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Both identities, solved once. */
@State(Scope.Benchmark)
public class Identities {
  @Param({"97", "402", "2010", "4020"})
  int sectors;

  private Economy economy;

  @Setup
  public void read() {
    economy = Economy.of(sectors);
  }

  @Benchmark
  public double[][] solve() {
    return economy.solve();
  }
}
