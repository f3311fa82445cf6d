package lockmark.entry;

import com.sun.source.tree.MethodTree;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import lockmark.compile.Declared;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.entry.support.MainPlan;
import lockmark.entry.support.UserMember;
import lockmark.intake.Rejection;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Chooses and compiles a main method, by the rules of the running JDK's launcher. */
final class Mains {
  private static final int FIRST_FLEXIBLE_JDK = 25;
  private static final boolean FLEXIBLE = Runtime.version().feature() >= FIRST_FLEXIBLE_JDK;
  private static final List<String> STRINGS = List.of("[Ljava.lang.String;");
  private static final Pattern MAIN_TEXT = Pattern.compile("\\bvoid\\s++main\\s*+\\(");

  private final SourceIndex index;
  private final Compilation compilation;
  private final Choices choices;

  Mains(SourceIndex index, Compilation compilation) {
    this.index = index;
    this.compilation = compilation;
    choices = new Choices(index);
  }

  Found find(@Nullable String name, List<String> arguments) throws Rejection {
    Declared chosen = name == null ? theOnlyOne() : named(name);
    compilation.add(List.of(chosen.unit()));
    Compilation.Failure failure = compilation.failure(chosen.unit());
    if (failure != null) {
      throw Javac.rejection(failure.errors());
    }
    UserClasses classes = new UserClasses(compilation.classes());
    UserClass type = classes.get(chosen.binaryName()).orElseThrow();
    UserMethod main =
        launchable(classes, type, STRINGS)
            .or(() -> launchable(classes, type, List.of()))
            .orElseThrow(
                () ->
                    Choices.invalid(
                        chosen.qualifiedName() + " has no main method", offer(candidates())));
    if (!FLEXIBLE && !(main.isPublic() && main.isStatic() && main.parameters().equals(STRINGS))) {
      throw Choices.invalid(
          "the main method of "
              + chosen.qualifiedName()
              + " needs JDK 25 or later, and Lockmark is running on JDK "
              + Runtime.version().feature(),
          "declare it as public static void main(String[] args)");
    }
    UserMember constructor = main.isStatic() ? null : constructor(type);
    MainPlan plan = new MainPlan(type.name(), constructor, main.member(), arguments);
    return Found.of(TypeName.of(chosen), main, false, () -> plan)
        .selectedBy(choices.selector(chosen));
  }

  private static Optional<UserMethod> launchable(
      UserClasses classes, UserClass type, List<String> parameters) {
    return classes
        .methods(type)
        .filter(method -> method.name().equals("main") && method.parameters().equals(parameters))
        .filter(method -> method.isVoid() && !method.isPrivate())
        .filter(
            m -> m.owner().equals(type) || !(m.isStatic() && m.owner().is(Opcodes.ACC_INTERFACE)))
        .findFirst();
  }

  private static UserMember constructor(UserClass type) throws Rejection {
    return type.constructors().stream()
        .filter(
            method -> !type.isAbstract() && !method.isPrivate() && method.parameters().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                Choices.invalid(
                    "the main method of "
                        + type.typeName().qualified()
                        + " is not static, and the class cannot be made without arguments",
                    "make the method static, or add a constructor without parameters"))
        .member();
  }

  private Declared theOnlyOne() throws Rejection {
    List<Declared> candidates = candidates();
    if (candidates.size() > 1) {
      String names =
          candidates.stream().limit(5).map(choices::selector).collect(Collectors.joining(", "));
      throw Choices.invalid(
          "several classes have a main method: " + names + (candidates.size() > 5 ? ", ..." : ""),
          offer(candidates));
    } else if (candidates.size() == 1) {
      return candidates.get(0);
    }
    rejectIfBroken(index.units().stream().filter(u -> MAIN_TEXT.matcher(u.file().text()).find()));
    throw Choices.invalid(
        "there is no JUnit test and no main method to explore",
        "add a test, or a class with public static void main(String[] args)");
  }

  private Declared named(String name) throws Rejection {
    List<Declared> named = choices.named(name);
    List<Declared> withMain = named.stream().filter(type -> declaresMain(type, true)).toList();
    List<Declared> meant = withMain.isEmpty() ? named : withMain;
    if (meant.size() > 1) {
      throw Choices.invalid("several classes are called " + name, offer(meant));
    } else if (meant.size() == 1) {
      return meant.get(0);
    }
    rejectIfBroken(
        index.units().stream()
            .filter(
                u ->
                    u.file().path().equals(name)
                        || ("." + u.qualify(u.stem())).endsWith("." + name)));
    throw Choices.invalid("there is no class " + name, offer(candidates()));
  }

  /** The parser may have lost a class or its main method. The syntax error is then the cause. */
  private static void rejectIfBroken(Stream<Unit> units) throws Rejection {
    Optional<Unit> broken = units.filter(unit -> !unit.syntaxErrors().isEmpty()).findFirst();
    if (broken.isPresent()) {
      throw Javac.rejection(broken.get().syntaxErrors());
    }
  }

  /** A main that only a later JDK would launch counts if there is no other, to be explained. */
  private List<Declared> candidates() {
    List<Declared> all =
        index.types().stream().filter(t -> declaresMain(t, true) && !choices.isBackup(t)).toList();
    List<Declared> launchable = all.stream().filter(type -> declaresMain(type, FLEXIBLE)).toList();
    return launchable.isEmpty() ? all : launchable;
  }

  private static boolean declaresMain(Declared type, boolean flexible) {
    return type.tree().getMembers().stream()
        .anyMatch(member -> member instanceof MethodTree method && isMain(method, flexible));
  }

  private static boolean isMain(MethodTree method, boolean flexible) {
    if (!method.getName().contentEquals("main")
        || method.getBody() == null
        || !String.valueOf(method.getReturnType()).equals("void")
        || method.getModifiers().getFlags().contains(Modifier.PRIVATE)) {
      return false;
    }
    var parameters = method.getParameters();
    boolean takesStrings =
        parameters.size() == 1
            && String.valueOf(parameters.get(0).getType())
                .matches("(java\\.lang\\.)?String\\s*(\\[]|\\.\\.\\.)");
    return flexible
        ? takesStrings || parameters.isEmpty()
        : takesStrings && method.getModifiers().getFlags().contains(Modifier.STATIC);
  }

  private @Nullable String offer(List<Declared> types) {
    return Choices.offer("--main", types.stream().map(choices::selector).toList());
  }
}
