package org.knotdb.engine.homfly.internal;

import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.knotdb.engine.Meter;

/**
 * A large combination of states at rest, dealt into shards by the classes of the {@link Batch} that
 * it has to go through next. Each thread has a pile of its own for each shard, and needs no lock.
 */
final class Deal {
  private final Batch batch;
  private final LongToIntFunction shardOf;

  /** By thread, and then by shard. */
  private final Pile[][] piles;

  Deal(Batch batch, int shards, int threads, Memory memory) {
    this.batch = batch;
    this.shardOf = batch.spread(shards);
    this.piles = new Pile[threads][shards];
    for (Pile[] row : piles) {
      Arrays.setAll(row, shard -> new Pile(memory));
    }
  }

  Batch batch() {
    return batch;
  }

  int shards() {
    return piles[0].length;
  }

  long words() {
    return allPiles().mapToLong(Pile::words).sum();
  }

  /** A state may be counted more than once. */
  long states() {
    return allPiles().mapToLong(Pile::entries).sum();
  }

  private Stream<Pile> allPiles() {
    return Arrays.stream(piles).flatMap(Arrays::stream);
  }

  /** Takes all that a thread's shard holds. */
  void takeFrom(Shard working, int thread) {
    Pile[] own = piles[thread];
    working.deal(state -> own[shardOf.applyAsInt(state)]);
  }

  /** Puts one of the shards into an empty one, and takes that through the batch. */
  void play(int shard, Shard working, Meter meter) {
    working.gather(Arrays.stream(piles).map(row -> row[shard]).toList());
    batch.applyTo(working, meter);
  }
}
