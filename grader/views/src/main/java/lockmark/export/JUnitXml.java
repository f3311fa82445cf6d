package lockmark.export;

import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Status;
import lockmark.report.Verdict;

/** The report as JUnit XML, which IDEs, GitLab and most CI servers show. */
public final class JUnitXml {
  private JUnitXml() {}

  public static String of(Graded graded) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      List<Item> items = Item.of(graded);
      boolean noGrade = graded.report().verdict() == Verdict.ERROR;
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", legal(graded.report().assignment()));
      xml.writeAttribute("tests", Integer.toString(items.size()));
      for (String outcome : List.of("failure", "error", "skipped")) {
        long count = items.stream().filter(item -> outcome(item, noGrade).equals(outcome)).count();
        xml.writeAttribute(
            outcome.equals("skipped") ? outcome : outcome + "s", Long.toString(count));
      }
      for (Item item : items) {
        xml.writeCharacters("\n");
        testCase(xml, graded.report().assignment(), item, outcome(item, noGrade));
      }
      xml.writeEndDocument();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("cannot write XML to memory", e);
    }
    return text + "\n";
  }

  private static String outcome(Item item, boolean noGrade) {
    return switch (item.status()) {
      case PASSED -> "system-out";
      case FAILED -> "failure";
      case SKIPPED -> "skipped";
      case INCONCLUSIVE -> noGrade ? "error" : "skipped";
    };
  }

  private static void testCase(XMLStreamWriter xml, String assignment, Item item, String outcome)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(assignment));
    xml.writeAttribute("name", legal(item.name()));
    xml.writeAttribute("time", Double.toString(item.millis() / 1000.0));
    Optional<String> file =
        item.findings().stream().map(Finding::file).filter(Objects::nonNull).findFirst();
    if (file.isPresent()) {
      xml.writeAttribute("file", legal(file.get()));
    }
    xml.writeStartElement(outcome);
    if (item.status() != Status.PASSED) {
      xml.writeAttribute("message", legal(item.headline()));
    }
    xml.writeCharacters(legal(item.text()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  /** XML cannot hold control characters or halves of surrogate pairs, not even escaped. */
  private static String legal(String text) {
    return text.replaceAll("[^\\n\\t\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "?");
  }
}
