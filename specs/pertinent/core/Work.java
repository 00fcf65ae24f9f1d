package pertinent.core;

/**
 * How little the forward-backward search does, from the public call to the counts in its log. M is
 * infinite if there was no second stage, and so is the distance of a vertex that was not reached.
 */
final class Work {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Work() {}

  /** Theorem 4.9(i): the inserts into Q exceed the in-pertinent edges by at most n. */
  /*@ normal_behavior
    @   requires \invariant_for(graph);
    @   requires MainTheorem.accepts(MainTheorem.FORWARD_BACKWARD, queue, graph, source);
    @   ensures \result <= graph.n;
    @   assignable \nothing;
    @*/
  static long insertsIntoQ(int queue, Graph graph, int source) {
    ShortestPaths paths = ForwardBackward.search(graph, source, queue, 0);
    int[] count = countPertinent(paths, false);
    Counting.listIsNoLonger(paths.log.requested, paths.log.requestedCount, graph.m, count);
    return paths.log().count(Log.Q_INSERT) - count[graph.m];
  }

  /** Theorem 4.9(ii): the inserts into P exceed the pertinent edges by at most n. */
  /*@ normal_behavior
    @   requires \invariant_for(graph);
    @   requires MainTheorem.accepts(MainTheorem.FORWARD_BACKWARD, queue, graph, source);
    @   ensures \result <= graph.n;
    @   assignable \nothing;
    @*/
  static long insertsIntoP(int queue, Graph graph, int source) {
    ShortestPaths paths = ForwardBackward.search(graph, source, queue, 0);
    int[] count = countPertinent(paths, true);
    Counting.listIsNoLonger(paths.log.pertinent, paths.log.pertinentCount, graph.m, count);
    return paths.log().count(Log.P_INSERT) - count[graph.m];
  }

  /** M is the distance of the middle vertex, with none farther before it and none nearer after. */
  /*@ normal_behavior
    @   requires \invariant_for(graph);
    @   requires MainTheorem.accepts(MainTheorem.FORWARD_BACKWARD, queue, graph, source);
    @   ensures \invariant_for(\result);
    @   ensures \result.isFor(graph, source);
    @   ensures \result.log.median == ShortestPaths.UNREACHED
    @       ==> graph.n <= 2 || 2 * \result.tree.size < graph.n;
    @   ensures \result.log.median != ShortestPaths.UNREACHED
    @       ==> isInTheMiddle(\result.log.median, \result.tree);
    @   assignable \nothing;
    @*/
  static ShortestPaths medianIsInTheMiddle(int queue, Graph graph, int source) {
    return ForwardBackward.search(graph, source, queue, 0);
  }

  /** Counts the in-pertinent edges, and the out-pertinent ones too if asked; see Counting. */
  /*@ private normal_behavior
    @   requires \invariant_for(paths);
    @   requires 0 <= paths.log.median && paths.log.median <= ShortestPaths.UNREACHED;
    @   ensures \fresh(\result);
    @   ensures \result.length == paths.tree.graph.m + 1;
    @   ensures 0 <= \result[paths.tree.graph.m] && \result[paths.tree.graph.m] < \result.length;
    @   ensures countsUpTo(paths.tree.graph.m, \result, paths, alsoOut);
    @   assignable \nothing;
    @*/
  private static int[] countPertinent(ShortestPaths paths, boolean alsoOut) {
    // OpenJML must be told that the tree's arrays are older than the count.
    //+OPENJML@ assert NewArrays.existing(paths.tree.parent) == paths.tree.parent;
    //+OPENJML@ assert paths.tree.vertexCount() == paths.tree.graph.n;
    int m = paths.tree.graph.edgeCount();
    int[] count = NewArrays.ints(m + 1, 0);
    /*@ loop_invariant 0 <= next && next <= m;
      @ loop_invariant 0 <= count[next] && count[next] <= next;
      @ loop_invariant countsUpTo(next, count, paths, alsoOut);
      @ loop_writes next, count[*];
      @ decreases m - next;
      @*/
    for (int next = 0; next < m; next++) {
      int one = isCounted(paths, alsoOut, next) ? 1 : 0;
      count[next + 1] = count[next] + one;
    }
    return count;
  }

  /*@ private normal_behavior
    @   requires \invariant_for(paths);
    @   requires 0 <= paths.log.median && paths.log.median <= ShortestPaths.UNREACHED;
    @   requires paths.tree.graph.isEdge(e);
    @   ensures \result == counts(paths, alsoOut, e);
    @   assignable \nothing;
    @*/
  private static boolean isCounted(ShortestPaths paths, boolean alsoOut, int e) {
    Graph graph = paths.tree.graph;
    long[] d = paths.tree.distance;
    long median = paths.log.median;
    return graph.weight[e] < 2 * (d[graph.head[e]] - median)
        || (alsoOut && graph.weight[e] <= 2 * (median - d[graph.tail[e]]));
  }

  // e is in-pertinent, or out-pertinent if those are asked for too.
  /*@ model static pure helper boolean counts(ShortestPaths paths, boolean alsoOut, int e) {
    @   return paths.log.inPertinent(paths.tree, e)
    @       || (alsoOut && paths.log.outPertinent(paths.tree, e));
    @ } @*/

  // count[f] is the number of such edges before f, for each f up to the end.
  /*@ model static pure helper boolean countsUpTo(
    @     int end, int[] count, ShortestPaths paths, boolean alsoOut) {
    @   return count[0] == 0 && (\forall int e, f; 0 <= e && f == e + 1 && f <= end;
    @       count[f] == count[e] + (counts(paths, alsoOut, e) ? 1 : 0));
    @ } @*/

  // The distance of the vertex at place i in the order of the tree.
  //@ model static pure helper long at(Tree tree, int i) { return tree.distance[tree.order.at[i]]; }

  // This is the distance at the middle place. None before it is greater, and none after is less.
  /*@ model static pure helper boolean isInTheMiddle(long median, Tree tree) {
    @   return tree.distance[tree.order.at[(tree.graph.n - 1) / 2]] == median
    @       && (\forall int i; 0 <= i && i < tree.graph.n;
    @           2 * i < tree.graph.n ? at(tree, i) <= median : median <= at(tree, i));
    @ } @*/
}
