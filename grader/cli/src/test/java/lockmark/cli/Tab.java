package lockmark.cli;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One person's browser tab. It finds things as they would: by their labels and their text. */
final class Tab {
  /** Set this property to a folder to get a picture of every page that is inspected. */
  private static final String PICTURES = System.getProperty("lockmark.pictures");

  final Page page;
  private final List<String> faults;

  /** The questions that pages have asked, all of which are answered with yes. */
  final List<String> questions = new ArrayList<>();

  /** What is wrong with a page is added to the faults. */
  Tab(Page page, List<String> faults) {
    this.page = page;
    this.faults = faults;
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
    page.onDialog(
        (Dialog dialog) -> {
          questions.add(dialog.message());
          dialog.accept();
        });
  }

  Tab open(Object address) {
    page.navigate(address.toString());
    return this;
  }

  /** Waits for the text. */
  Tab sees(String text) {
    page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first().waitFor();
    return this;
  }

  /** A link, a button or a summary. */
  Tab press(String name) {
    page.locator("a, button, summary")
        .filter(
            new Locator.FilterOptions()
                .setVisible(true)
                .setHasText(Pattern.compile("^\\s*" + name)))
        .first()
        .click();
    return this;
  }

  /** Fills in the form's fields, given as the start of a label, a value, a label, a value. */
  Tab fill(String form, String... fields) {
    for (int i = 0; i < fields.length; i += 2) {
      Locator field = page.locator(form).getByLabel(Pattern.compile("^\\s*" + fields[i]));
      if (field.evaluate("field => field.tagName").equals("SELECT")) {
        field.selectOption(fields[i + 1]);
      } else {
        field.fill(fields[i + 1]);
      }
    }
    return this;
  }

  /** Checks the page for obstacles, and that nothing sticks out on a laptop or on a phone. */
  Tab inspect(String name) {
    page.waitForLoadState();
    for (int width : new int[] {375, 1280}) {
      page.setViewportSize(width, 800);
      page.evaluate(
          "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
      if (page.evaluate("document.documentElement.scrollWidth > innerWidth").equals(true)) {
        faults.add(name + " is wider than " + width);
      }
      // The narrow page has all that the wide one has, and more that scrolls.
      if (width == 375 || PICTURES != null) {
        Browser.obstacles(page).forEach(obstacle -> faults.add(name + ": " + obstacle));
      }
      if (PICTURES != null) {
        page.screenshot(
            new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of(PICTURES, name + "-" + width + ".png")));
      }
    }
    return this;
  }
}
