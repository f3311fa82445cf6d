package lockmark.service.site;

import java.io.IOException;
import java.util.List;
import lockmark.assignment.Assignment;
import lockmark.handout.HandoutText;
import lockmark.service.api.Starters;
import lockmark.service.course.Course;
import lockmark.service.store.Policy;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * An assignment's handout on a page.
 *
 * @param html empty if it has none
 */
public record Handout(String html, boolean hasStarter) {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  static Handout of(Course course, Policy policy) throws IOException {
    return course.assignments().summary(policy).problem() == null
        ? of(course.assignments().load(policy))
        : new Handout("", false);
  }

  /** The page has a title of its own, which stands for the handout's. */
  static Handout of(Assignment assignment) throws IOException {
    String markdown = HandoutText.forStudents(assignment);
    Node document = Parser.builder().extensions(TABLES).build().parse(markdown);
    if (document.getFirstChild() instanceof Heading title && title.getLevel() == 1) {
      title.unlink();
    }
    return new Handout(
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build()
            .render(document),
        Starters.exists(assignment));
  }
}
