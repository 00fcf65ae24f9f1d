package pertinent.oracle;

import static pertinent.oracle.ParentOrder.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import pertinent.core.Graph;

/**
 * Finds a tree for an answer that has only distances, so that a right one needs no search. Nothing
 * here is trusted: the checker judges the tree with the distances, and only its yes counts.
 */
final class TightParents {
  private final ScaledGraph graph;
  private final Graph core;
  private final int source;
  private final Limbs distances;
  private final int[] parents;
  private final Limbs offer;

  TightParents(ScaledGraph graph, int source, Limbs distances, int[] parents) {
    this.graph = graph;
    this.source = source;
    this.distances = distances;
    this.parents = parents;
    core = graph.core();
    offer = graph.newProvableSums(1);
  }

  /** Fills in the parents that are NONE, and returns whether every reached vertex has one now. */
  boolean fill() {
    // Tight edges of positive weight cannot form a cycle, so their order is free.
    for (int e = 0; e < core.edgeCount(); e++) {
      if (core.weight(e) > 0) {
        adopt(e);
      }
    }
    if (!hasOrphans()) {
      return true;
    }
    spreadOverZeroEdges();
    return !hasOrphans();
  }

  private void spreadOverZeroEdges() {
    Deque<Integer> adopted = new ArrayDeque<>();
    for (int edge = 0; edge < core.edgeCount(); edge++) {
      if (core.weight(edge) == 0 && !isOrphan(core.tail(edge)) && adopt(edge)) {
        adopted.push(core.head(edge));
      }
    }
    while (!adopted.isEmpty()) {
      for (int e = core.firstOut(adopted.pop()); e < core.edgeCount(); e = core.nextOut(e)) {
        if (adopt(e)) {
          adopted.push(core.head(e));
        }
      }
    }
  }

  /** Makes an edge's tail the parent of its head, if that needs one and the edge is tight. */
  private boolean adopt(int edge) {
    int tail = core.tail(edge);
    int head = core.head(edge);
    boolean adopted = isTight(edge, tail, head) && distances.isReached(tail) && isOrphan(head);
    if (adopted) {
      parents[head] = tail;
    }
    return adopted;
  }

  private boolean isTight(int edge, int tail, int head) {
    if (!graph.isRounded()) {
      return distances.isSum(head, tail, core.weight(edge));
    } else if (!isOrphan(head) || distances.isBelow(head, distances, tail)) {
      return false;
    }
    offer.set(0, distances, tail);
    return graph.addWeight(offer, 0, edge)
        && !distances.isBelow(head, offer, 0)
        && !offer.isBelow(0, distances, head);
  }

  private boolean hasOrphans() {
    return IntStream.range(0, parents.length).anyMatch(this::isOrphan);
  }

  private boolean isOrphan(int vertex) {
    return parents[vertex] == NONE && vertex != source && distances.isReached(vertex);
  }
}
