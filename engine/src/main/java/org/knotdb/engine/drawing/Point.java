package org.knotdb.engine.drawing;

/** A point or vector of the plane, with y upwards. */
record Point(double x, double y) {
  static Point polar(double radius, double angle) {
    return new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The product as complex numbers: a rotation, when {@code other} has length one. */
  Point times(Point other) {
    return new Point(x * other.x - y * other.y, x * other.y + y * other.x);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distance(Point other) {
    return minus(other).length();
  }

  Point unit() {
    return times(1 / length());
  }

  /** The point the given fraction of the way to {@code other}. */
  Point towards(Point other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }
}
