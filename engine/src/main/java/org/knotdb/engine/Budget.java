package org.knotdb.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * What one computation may spend: time, memory and threads. A budget is immutable and can be used
 * again; the clock starts anew with each computation.
 */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final Duration time;

  /** The time that the user allowed, of which {@code time} may be only what is left. */
  final Duration whole;

  private final long bytes;
  private final int threads;
  final BooleanSupplier cancelled;
  final DoubleConsumer progress;

  private Budget(
      Duration time,
      Duration whole,
      long bytes,
      int threads,
      BooleanSupplier cancelled,
      DoubleConsumer progress) {
    if (time.isNegative() || bytes < 0 || threads < 1) {
      throw new InvalidInputException(
          "a budget needs at least one thread, and its time and memory cannot be negative");
    }
    this.time = time.compareTo(FOREVER) > 0 ? FOREVER : time;
    this.whole = whole.compareTo(FOREVER) > 0 ? FOREVER : whole;
    this.bytes = bytes;
    this.threads = threads;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** A budget on one thread. The memory is capped at three quarters of the heap. */
  public static Budget of(Duration time, long bytes) {
    return new Budget(time, time, Math.min(bytes, Heap.SHARE), 1, () -> false, fraction -> {});
  }

  /** Any time, and as much memory as the heap can spare, on one thread. */
  public static Budget unlimited() {
    return of(FOREVER, Long.MAX_VALUE);
  }

  public Budget withTime(Duration time) {
    return new Budget(time, time, bytes, threads, cancelled, progress);
  }

  Budget withTimeLeft(Duration left) {
    return new Budget(left, whole, bytes, threads, cancelled, progress);
  }

  public Budget withThreads(int threads) {
    return new Budget(time, whole, bytes, threads, cancelled, progress);
  }

  /** The computation ends soon after {@code cancelled} turns true. Any thread may ask it. */
  public Budget withCancellation(BooleanSupplier cancelled) {
    return new Budget(time, whole, bytes, threads, cancelled, progress);
  }

  /** A long computation tells {@code progress} the estimated fraction done, from 0 to 1. */
  public Budget withProgress(DoubleConsumer progress) {
    return new Budget(time, whole, bytes, threads, cancelled, progress);
  }

  public Duration time() {
    return time;
  }

  public long bytes() {
    return bytes;
  }

  public int threads() {
    return threads;
  }

  /** Starts the clock. */
  public Meter start() {
    return new Meter(this, System.nanoTime());
  }

  private static final class Heap {
    static final long SHARE = Runtime.getRuntime().maxMemory() / 4 * 3;
  }
}
