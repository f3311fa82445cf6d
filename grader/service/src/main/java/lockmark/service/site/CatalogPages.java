package lockmark.service.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static lockmark.service.http.Route.Access.STAFF;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockmark.assignment.Assignment;
import lockmark.service.course.Refusal;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Policy;

/** Choosing an assignment from the catalog. */
public final class CatalogPages {
  private CatalogPages() {}

  public static List<Route> routes() {
    return List.of(
        Route.get("/catalog", STAFF, "The catalog.", CatalogPages::catalog),
        Route.get(
            "/catalog/{id}", STAFF, "A preview of one of its assignments.", CatalogPages::preview));
  }

  private static void catalog(Exchange x) {
    x.page(
        "Catalog",
        "staff/catalog",
        Map.of(
            "topics",
                x.course.assignments().catalog().stream()
                    .collect(groupingBy(Assignment::topic, TreeMap::new, Collectors.toList())),
            "chosen", x.course.policies().planned().stream().map(Policy::id).collect(toSet())));
  }

  private static void preview(Exchange x) throws IOException {
    Assignment assignment =
        x.course
            .assignments()
            .ofCatalog(x.context.pathParam("id"))
            .orElseThrow(() -> Refusal.notFound("the catalog has no such assignment"));
    x.page(
        assignment.title(),
        "staff/preview",
        Map.of(
            "assignment",
            assignment,
            "handout",
            Handout.of(assignment),
            "chosen",
            x.course.policies().of(assignment.id()).isPlanned()));
  }
}
