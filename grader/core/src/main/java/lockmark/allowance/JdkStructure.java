package lockmark.allowance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.reach.Items;
import lockmark.reach.Origins;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import lockmark.shape.Allowance;
import org.objectweb.asm.Handle;

/**
 * Recognises a plain JDK collection that is the structure: the items go into such collections, and
 * nowhere else. A log, a free list or a stash always has a structure of the student's beside it.
 */
final class JdkStructure {
  private static final List<String> ALL = List.of("java/util/Collection", "java/util/Map");
  private static final List<String> SETS_AND_MAPS = List.of("java/util/Set", "java/util/Map");

  private static final Pattern INSERTS =
      Pattern.compile("add(First|Last|Element)?|offer\\w*|push|put(IfAbsent)?|merge|compute\\w*");
  private static final Pattern WALKS =
      Pattern.compile("iterator|forEach|stream|toArray|keySet|entrySet|values");

  private final Reach reach;
  private final List<String> kinds;

  private JdkStructure(Reach reach, List<String> kinds) {
    this.reach = reach;
    this.kinds = kinds;
  }

  static Optional<Finding> find(Reach reach, Allowance allowance) {
    if (allowance.forbid().contains(Allowance.COLLECTIONS)) {
      return new JdkStructure(reach, ALL).find("Keep them in nodes or arrays of your own.");
    } else if (!allowance.forbid().contains(Allowance.SETS_AND_MAPS)) {
      return Optional.empty();
    }
    // Code that walks through its sets has them as buckets, and moves their items when it resizes.
    var sets = new JdkStructure(reach, SETS_AND_MAPS);
    return reach.sites().stream().anyMatch(site -> sets.isCall(site, WALKS))
        ? Optional.empty()
        : sets.find("Build the table, and grow it, yourself. Plain lists may serve as buckets.");
  }

  private Optional<Finding> find(String advice) {
    if (reach.sites().stream().noneMatch(site -> isCall(site, INSERTS))) {
      return Optional.empty();
    }
    Map<Site, Items.Form> places = reach.items().places();
    // From a collection that one thread has to itself, the items may go on to anywhere.
    if (!places.keySet().stream()
        .allMatch(site -> isCall(site, INSERTS) && !reach.origins().isConfined(site))) {
      return Optional.empty();
    }
    return reach.sites().stream()
        .filter(site -> places.get(site) == Items.Form.WHOLE)
        .findFirst()
        .map(site -> finding(site, advice));
  }

  private boolean isCall(Site site, Pattern methods) {
    Handle call = site.target().orElse(null);
    return call != null
        && methods.matcher(call.getName()).matches()
        && reach.callees(site).stream().noneMatch(own -> own.name().equals(call.getName()))
        && kinds.stream().anyMatch(kind -> reach.classes().isSubtype(typeOf(site), kind));
  }

  /** The class that the call is made on, if there is only one, and else the type that it names. */
  private String typeOf(Site call) {
    String named = call.target().orElseThrow().getOwner();
    if (ALL.stream().noneMatch(kind -> reach.classes().isSubtype(named, kind))) {
      return named;
    }
    List<String> made =
        reach.origins().receivers(call).stream().map(Origins.Made::type).distinct().toList();
    return made.size() == 1 && reach.origins().isExact(call) ? made.get(0) : named;
  }

  private Finding finding(Site site, String advice) {
    String type = reach.classes().jdkBase(typeOf(site));
    return Finding.of(
            Kind.FORBIDDEN_API,
            Stage.STATIC,
            "the items are kept only in the JDK's "
                + type.substring(type.lastIndexOf('/') + 1)
                + ", which does the work that is yours to write")
        .at(site.file(), site.line())
        .withExplanation(advice + " A collection is fine for bookkeeping beside that.");
  }
}
