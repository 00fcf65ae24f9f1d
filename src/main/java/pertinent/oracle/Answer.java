package pertinent.oracle;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Another program's answer to one query, to be judged. Get a blank one from {@link
 * WeightedGraph#answerFrom}, fill it in, and call {@link #check()}.
 *
 * <p>A vertex that is left out counts as called unreachable. Parents are optional, but once one is
 * given they must form a whole shortest-path tree; any such tree is accepted. Naming a vertex that
 * the graph does not have is an {@link IllegalArgumentException}. An answer is not thread-safe.
 *
 * @param <V> the vertex type
 */
public final class Answer<V> {
  /** Room for the longest path of the heaviest edges. */
  private static final int MAX_INTEGER_DIGITS = WeightedGraph.MAX_INTEGER_DIGITS + 10;

  private final WeightedGraph<V> graph;
  private final int source;
  private final Claims claims;

  Answer(WeightedGraph<V> graph, int source) {
    this.graph = graph;
    this.source = source;
    claims = new Claims(graph);
  }

  /**
   * Claims a distance. The number is read as the decimal that it prints as. Positive infinity means
   * unreachable; NaN and negative numbers are simply wrong.
   */
  public Answer<V> distance(V vertex, Number distance) {
    claims.set(graph.requireIndex(vertex), claimOf(distance));
    return this;
  }

  /** Claims that no path leads to a vertex. */
  public Answer<V> unreachable(V vertex) {
    return distance(vertex, Double.POSITIVE_INFINITY);
  }

  /** Claims the distance of each vertex in a map, as {@link #distance} does. */
  public Answer<V> distances(Map<? extends V, ? extends Number> distances) {
    distances.forEach(this::distance);
    return this;
  }

  /** Claims every distance, by vertex index; -1 and {@code Long.MAX_VALUE} mean unreachable. */
  public Answer<V> distances(long[] distances) {
    return distances(distances.length, v -> claimOf(distances[v], Long.MAX_VALUE));
  }

  /** Claims every distance, by vertex index; -1 and {@code Integer.MAX_VALUE} mean unreachable. */
  public Answer<V> distances(int[] distances) {
    return distances(distances.length, v -> claimOf(distances[v], Integer.MAX_VALUE));
  }

  /** Claims every distance, by vertex index; -1 and positive infinity mean unreachable. */
  public Answer<V> distances(double[] distances) {
    return distances(
        distances.length, v -> distances[v] == -1 ? Claim.Word.UNREACHABLE : claimOf(distances[v]));
  }

  /** Claims that a shortest path reaches a vertex from this parent. */
  public Answer<V> parent(V vertex, V parent) {
    claims.setParent(graph.requireIndex(vertex), graph.requireIndex(parent));
    return this;
  }

  /** Claims that a vertex has no parent, which is right for the source and the unreachable. */
  public Answer<V> noParent(V vertex) {
    claims.setParent(graph.requireIndex(vertex), ParentOrder.NONE);
    return this;
  }

  /** Claims every parent, by vertex index; -1 means none. */
  public Answer<V> parents(int[] parentIndices) {
    requireOneEach(parentIndices.length);
    for (int parent : parentIndices) {
      if (parent < ParentOrder.NONE || parent >= claims.size()) {
        throw new IllegalArgumentException("no vertex has index " + parent);
      }
    }
    for (int v = 0; v < parentIndices.length; v++) {
      claims.setParent(v, parentIndices[v]);
    }
    return this;
  }

  /**
   * Judges this answer, demanding exact distances. A proved checker gives the verdict, unless it is
   * {@link Judgement#pastProvedRange()}.
   */
  public Judgement check() {
    return check(BigDecimal.ZERO);
  }

  /** Judges this answer as {@link #check(BigDecimal)} does. */
  public Judgement check(double tolerance) {
    return check(finite(tolerance));
  }

  /**
   * Judges this answer, allowing each distance, and the length of each path that the parents spell,
   * to differ from the true distance d by {@code tolerance * d}.
   */
  public Judgement check(BigDecimal tolerance) {
    return check(Tolerance.EXACT.withRelative(tolerance));
  }

  /**
   * Judges this answer, allowing each distance, and the length of each path that the parents spell,
   * the error that the tolerance comes to. {@link Judgement#scope()} states it.
   */
  public Judgement check(Tolerance tolerance) {
    int[] parents = claims.parents();
    // A right answer is its own certificate, and needs no search.
    Guarantee likely = graph.scaled().isRounded() ? Guarantee.CERTIFIED : Guarantee.CORE;
    boolean exact = tolerance.isExact();
    if (exact
        && (parents == null ? isAcceptedAlone(likely) : isAccepted(likely, parents.clone()))) {
      return Judgement.accepted(claims.size(), claims.scope(ErrorBound.NONE));
    }
    // Only a search shows which checker has the range, and gives a tree that cannot be at fault.
    Reference reference = new Reference(SearchResult.forJudging(graph, source), tolerance);
    boolean rejected = exact && parents != null && reference.guarantee == likely;
    if (reference.isForChecker()
        && !rejected
        && isAccepted(
            reference.guarantee, parents == null ? reference.parents() : parents.clone())) {
      return Judgement.accepted(claims.size(), claims.scope(reference.bound));
    }
    return new Judge(reference).judge(claims);
  }

  Claims claims() {
    return claims;
  }

  private boolean isAccepted(Guarantee route, int[] parents) {
    return Submission.of(graph.scaled(), source, claims, parents).isAccepted(route);
  }

  private boolean isAcceptedAlone(Guarantee route) {
    int[] none = new int[claims.size()];
    Arrays.fill(none, ParentOrder.NONE);
    Submission answer = Submission.of(graph.scaled(), source, claims, none);
    return answer.findParents() && answer.isAccepted(route);
  }

  private Answer<V> distances(int count, IntFunction<Claim> claimAt) {
    requireOneEach(count);
    for (int v = 0; v < count; v++) {
      claims.set(v, claimAt.apply(v));
    }
    return this;
  }

  static BigDecimal finite(double tolerance) {
    if (!Double.isFinite(tolerance)) {
      throw new IllegalArgumentException("tolerance " + tolerance + " is not a finite number");
    }
    return BigDecimal.valueOf(tolerance);
  }

  private void requireOneEach(int length) {
    if (length != claims.size()) {
      throw new IllegalArgumentException(length + " values for " + claims.size() + " vertices");
    }
  }

  static Claim claimOf(long distance, long infinity) {
    return distance == -1 || distance == infinity
        ? Claim.Word.UNREACHABLE
        : new Claim.Distance(BigDecimal.valueOf(distance));
  }

  static Claim claimOf(Number number) {
    if ((number instanceof Double || number instanceof Float)
        && !Double.isFinite(number.doubleValue())) {
      return number.doubleValue() > 0 ? Claim.Word.UNREACHABLE : Claim.Word.NOT_A_NUMBER;
    }
    BigDecimal value = number instanceof BigDecimal big ? big : new BigDecimal(number.toString());
    return new Claim.Distance(withinLimits("distance", value));
  }

  /** Subtracting a number such as 1e999999999 would fill the heap. */
  static BigDecimal withinLimits(String what, BigDecimal value) {
    if (value.signum() == 0) {
      return Math.abs((long) value.scale()) > Decimals.LONG_DIGITS ? BigDecimal.ZERO : value;
    }
    if ((long) value.precision() - value.scale() > MAX_INTEGER_DIGITS
        || value.stripTrailingZeros().scale() > WeightedGraph.MAX_FRACTION_DIGITS) {
      throw new IllegalArgumentException(
          "a %s may have at most %s digits before the decimal point and %s after it"
              .formatted(what, MAX_INTEGER_DIGITS, WeightedGraph.MAX_FRACTION_DIGITS));
    }
    return value;
  }
}
