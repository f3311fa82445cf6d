package lockmark.shape;

import java.util.List;
import java.util.Map;
import lockmark.protocol.plan.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The class that an assignment looks for.
 *
 * @param assignment its id
 * @param methods in the order of the plan's operations
 * @param driver if there is one, it is what has this shape, and it calls the submission
 */
public record Shape(
    String assignment,
    Creation creation,
    List<Member> methods,
    @Nullable Driver driver,
    Naming naming) {
  public Shape(String assignment, Creation creation, List<Member> methods) {
    this(assignment, creation, methods, null, Naming.of(assignment));
  }

  /** For an assignment that grades nothing itself. */
  public static Shape empty(String assignment) {
    return new Shape(assignment, new Creation(List.of(), false, false, null), List.of());
  }

  /**
   * A class of the assignment's, for a submission whose methods take more than numbers and items.
   *
   * @param text its source, in which {@code Solution} stands for the submission's class
   * @param methods those that it calls on that class, each with what else it may be called
   * @param tuning the constructor's arguments that the class may leave out, by name
   * @param startsThreads whether the submission runs on threads that it makes itself
   */
  public record Driver(
      String className,
      String text,
      Map<String, List<String>> methods,
      List<String> tuning,
      boolean startsThreads) {}

  /**
   * The constructor. All parameters are {@code int}. Where the handout's constructor is missing,
   * one that takes the number of threads binds only if {@code takesThreads} is set.
   *
   * @param parameters the names of the handout's parameters, to which a scenario gives values
   * @param takesThreads whether {@code (int threads)} is accepted, and then preferred
   * @param optional whether a constructor without parameters is accepted as well
   * @param spare what to pass if the only constructor takes an {@code int} that the handout does
   *     not have, such as a counter's start value; null if there must be none
   * @param expression Java that makes the object, in place of any search for a constructor
   */
  public record Creation(
      List<String> parameters,
      boolean takesThreads,
      boolean optional,
      @Nullable Integer spare,
      @Nullable String expression) {
    public Creation(
        List<String> parameters, boolean takesThreads, boolean optional, @Nullable Integer spare) {
      this(parameters, takesThreads, optional, spare, null);
    }
  }

  /**
   * The method for one operation.
   *
   * @param names what it may be called, the handout's name first. Letter case and underscores do
   *     not matter. {@code readLock().lock} is a method of the object that another returns.
   * @param optional whether a submission may lack it
   */
  public record Member(Operation operation, List<String> names, boolean optional) {}
}
