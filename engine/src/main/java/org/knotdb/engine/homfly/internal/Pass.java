package org.knotdb.engine.homfly.internal;

/**
 * One scan of a table by one of the {@link SkeinRules}. It is linear, so it may be applied to the
 * shards one by one, however the states are spread over them.
 */
interface Pass {
  /**
   * Rewrites a shard.
   *
   * @param boundary as it was when the pass was asked for
   */
  void apply(Shard shard, Boundary boundary);
}
