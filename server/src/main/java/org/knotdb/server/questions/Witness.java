package org.knotdb.server.questions;

/**
 * The proof that two oriented links differ: an invariant, and its two values as text. Both values
 * are computed from diagrams, and neither depends on the diagram or the order of its components.
 */
public record Witness(String invariant, String a, String b) {}
