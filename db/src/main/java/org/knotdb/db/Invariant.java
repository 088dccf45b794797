package org.knotdb.db;

/** A polynomial invariant by which the catalogue groups its entries. */
public enum Invariant {
  HOMFLY,
  JONES,
  /** Compared up to a factor of ±t^k, so that every match is {@link Match#BOTH}. */
  ALEXANDER
}
