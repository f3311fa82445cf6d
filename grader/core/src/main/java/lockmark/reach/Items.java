package lockmark.reach;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Where a program puts the arguments of its graded operations.
 *
 * <p>An argument is followed through variables, calls and arithmetic, and into any object that is
 * constructed from it, until it is put in a field or an array, or handed to the JDK. In doubt, an
 * instruction counts as such a place.
 */
public final class Items {
  /** What a value has of an item. */
  public enum Form {
    NOTHING,
    /** It is worked out from one, as an index is, or may be one that a collection gave back. */
    DERIVED,
    /** The item, its hash code, or an object of the program's that was made from it. */
    WHOLE
  }

  /** JDK methods that keep no hold on an argument. */
  private static final Pattern LOOKS =
      Pattern.compile(
          "java/lang/(Object|Integer|Long|Math|Comparable|String\\w*|\\w+Exception)\\..*"
              + "|java/(io/Print\\w+|util/(Objects|Comparator|logging/Logger))\\..*"
              + "|java/util/Collections\\.binarySearch"
              + "|.*\\.(contains\\w*|remove\\w*|get|indexOf|equals)");

  private static final Pattern CONVERTS =
      Pattern.compile("valueOf|hashCode|(int|long)Value|requireNonNull");

  private static final Pattern GIVES_BACK =
      Pattern.compile("java/util/\\w+\\.(poll\\w*|pop|remove\\w*|get\\w*|peek\\w*|next)");

  private record Result(Code method) {}

  private final CallGraph graph;
  private final Origins origins;
  private final Map<Object, Form> forms = new HashMap<>();
  private final Map<Site, Form> places = new LinkedHashMap<>();
  private boolean grew;

  Items(CallGraph graph, Origins origins, List<Site> judged) {
    this.graph = graph;
    this.origins = origins;
    graph.roots().stream()
        .flatMap(root -> root.sites().stream())
        .flatMap(site -> graph.callees(site).stream())
        .filter(operation -> !operation.isInitializer())
        .flatMap(
            operation ->
                parameters(operation).stream().skip(operation.has(Opcodes.ACC_STATIC) ? 0 : 1))
        .forEach(parameter -> raise(parameter, Form.WHOLE));
    while (grew) {
      grew = false;
      judged.forEach(this::visit);
    }
  }

  /** The instructions that may store something of an item, and what they store. */
  public Map<Site, Form> places() {
    return Collections.unmodifiableMap(places);
  }

  private void visit(Site site) {
    List<Form> given = origins.operands(site).stream().map(this::formOf).toList();
    int opcode = site.opcode();
    if (site.target().isPresent()) {
      call(site, site.target().get(), given);
    } else if (given.isEmpty()) {
      return;
    } else if (site.writesField()) {
      if (!fillsNewObject(site)) {
        keep(site, given.get(given.size() - 1));
      }
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      // An index alone can stand for the item, as in an array of flags.
      keep(site, opcode == Opcodes.AASTORE ? given.get(2) : most(given));
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      raise(site, derived(given.get(0)));
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN) {
      raise(new Result(site.method()), given.get(0));
    } else {
      raise(site, opcode == Opcodes.I2L ? given.get(0) : derived(most(given)));
    }
  }

  private boolean fillsNewObject(Site store) {
    return store.opcode() == Opcodes.PUTFIELD
        && store.method().name().equals("<init>")
        && origins.operands(store).get(0).equals(Set.of(parameters(store.method()).get(0)));
  }

  private void call(Site site, Handle target, List<Form> given) {
    boolean isLambda = site.opcode() == Opcodes.INVOKEDYNAMIC;
    List<Code> callees =
        graph.callees(site).stream()
            .filter(callee -> callee.name().equals(target.getName()))
            .filter(callee -> callee.node().desc.equals(target.getDesc()))
            .toList();
    for (Code callee : callees) {
      List<Object> parameters = parameters(callee);
      for (int i = 0; i < Math.min(given.size(), parameters.size()); i++) {
        raise(parameters.get(i), given.get(i));
      }
      raise(site, forms.getOrDefault(new Result(callee), Form.NOTHING));
    }
    int first = isLambda || site.opcode() == Opcodes.INVOKESTATIC || given.isEmpty() ? 0 : 1;
    Form argument = most(given.subList(first, given.size()));
    String name = target.getOwner() + "." + target.getName();
    if (isLambda) {
      raise(site, derived(argument));
    } else if (callees.isEmpty() && !LOOKS.matcher(name).matches()) {
      keep(site, argument);
    } else if (first == 1 && target.getName().equals("<init>")) {
      origins.operands(site).get(0).forEach(made -> raise(made, argument));
    }
    if (isLambda || Type.getReturnType(target.getDesc()).equals(Type.BOOLEAN_TYPE)) {
      return;
    } else if (CONVERTS.matcher(target.getName()).matches()) {
      raise(site, most(given));
    } else if (callees.isEmpty()) {
      raise(site, GIVES_BACK.matcher(name).matches() ? Form.DERIVED : derived(most(given)));
    }
  }

  private List<Object> parameters(Code method) {
    return origins.operandsOf(method).parameters();
  }

  private Form formOf(Set<Object> sources) {
    return most(sources.stream().map(source -> forms.getOrDefault(source, Form.NOTHING)).toList());
  }

  private static Form most(List<Form> forms) {
    return forms.isEmpty() ? Form.NOTHING : Collections.max(forms);
  }

  private static Form derived(Form form) {
    return form == Form.NOTHING ? form : Form.DERIVED;
  }

  private void raise(Object value, Form form) {
    if (form.compareTo(forms.getOrDefault(value, Form.NOTHING)) > 0) {
      forms.put(value, form);
      grew = true;
    }
  }

  private void keep(Site site, Form form) {
    if (form != Form.NOTHING) {
      places.put(site, form);
    }
  }
}
