package org.knotdb.engine.invariant;

import java.util.Arrays;
import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/**
 * The signed graph of a chessboard colouring: a vertex for each white face, and an edge for each
 * crossing, between the two white faces that meet there. Its Laplacian is the Goeritz matrix.
 *
 * <p>Each connected piece of the diagram is coloured on a sphere of its own, with white the colour
 * that has fewer faces. Circles without crossings take no part.
 *
 * <p>Corner {@code 4c + k} of crossing c lies between its slots k and k + 1, so the even corners
 * are those that the under-strand sweeps when it is turned anticlockwise.
 */
final class TaitGraph {
  private final Diagram diagram;
  private final int[] faceAt;
  private final int[] whiteCorner;
  private int vertices;
  private int pieces;

  TaitGraph(Diagram diagram) {
    this.diagram = diagram;
    int crossings = diagram.crossings();
    faceAt = new int[4 * crossings];
    whiteCorner = new int[crossings];
    Arrays.fill(faceAt, -1);
    Arrays.fill(whiteCorner, -1);
    int[] piece = new int[crossings];
    for (int c = 0; c < crossings; c++) {
      if (whiteCorner[c] < 0) {
        int size = colourPiece(c, piece);
        numberWhiteFaces(piece, size);
        pieces++;
      }
    }
  }

  /** Spreads the colouring from one crossing, lists those it reaches and returns their number. */
  private int colourPiece(int start, int[] piece) {
    int size = 0;
    piece[size++] = start;
    whiteCorner[start] = 0;
    for (int i = 0; i < size; i++) {
      int c = piece[i];
      for (int corner = 4 * c; corner < 4 * c + 4; corner++) {
        int next = nextCorner(corner);
        if (whiteCorner[Darts.crossing(next)] < 0) {
          whiteCorner[Darts.crossing(next)] = (whiteCorner[c] ^ corner ^ next) & 1;
          piece[size++] = Darts.crossing(next);
        }
      }
    }
    return size;
  }

  private void numberWhiteFaces(int[] piece, int size) {
    int faces = numberFaces(piece, size);
    // By Euler's formula the two colours have size + 2 faces between them.
    if (2 * faces > size + 2) {
      for (int i = 0; i < size; i++) {
        whiteCorner[piece[i]] ^= 1;
      }
      faces = numberFaces(piece, size);
    }
    vertices += faces;
  }

  private int numberFaces(int[] piece, int size) {
    int faces = 0;
    for (int i = 0; i < size; i++) {
      int c = piece[i];
      for (int start = 4 * c + whiteCorner[c]; start < 4 * c + 4; start += 2) {
        if (faceAt[start] < 0) {
          for (int corner = start; faceAt[corner] < 0; corner = nextCorner(corner)) {
            faceAt[corner] = vertices + faces;
          }
          faces++;
        }
      }
    }
    return faces;
  }

  /** The next corner of the same face. */
  private int nextCorner(int corner) {
    return Darts.turn(diagram.mate(corner), -1);
  }

  int vertices() {
    return vertices;
  }

  int edges() {
    return whiteCorner.length;
  }

  /** The number of connected pieces of the diagram that have crossings. */
  int pieces() {
    return pieces;
  }

  int from(int edge) {
    return faceAt[4 * edge + whiteCorner[edge]];
  }

  int to(int edge) {
    return faceAt[4 * edge + whiteCorner[edge] + 2];
  }

  /** Goeritz's sign of a crossing: +1 where the even corners are white, else -1. */
  int incidence(int edge) {
    return 1 - 2 * whiteCorner[edge];
  }

  /**
   * The Goeritz matrix with no row deleted: each piece of the diagram adds one dimension to its
   * kernel.
   */
  long[][] goeritzMatrix() {
    long[][] matrix = new long[vertices][vertices];
    forEachEntry((row, column, value) -> matrix[row][column] += value);
    return matrix;
  }

  /** Lists numbers whose sums, position by position, are {@link #goeritzMatrix}. */
  void forEachEntry(Entries entries) {
    for (int edge = 0; edge < edges(); edge++) {
      int u = from(edge);
      int v = to(edge);
      if (u != v) {
        int incidence = incidence(edge);
        entries.add(u, u, incidence);
        entries.add(v, v, incidence);
        entries.add(u, v, -incidence);
        entries.add(v, u, -incidence);
      }
    }
  }

  /** A matrix under construction. */
  interface Entries {
    void add(int row, int column, int value);
  }
}
