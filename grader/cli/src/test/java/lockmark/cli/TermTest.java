package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockmark.service.OneService;
import lockmark.service.StandInLms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * A whole term in Chromium, with a real runner, from the LMS's launch to the grade's arrival there.
 */
@Timeout(1200)
class TermTest extends OneService {
  private static final String TITLE = "Peterson";

  private final List<String> faults = new ArrayList<>();
  private Browser browser;
  private StandInLms lms;

  private Tab tab() {
    return new Tab(browser.newPage(), faults);
  }

  private Tab launch(String user) {
    return tab().open(lms.address() + "/open?for=launch&user=" + user).sees("Sign out");
  }

  @Test
  void aTermPassesAsStudentAssistantAndInstructor() throws Exception {
    try (var opened = new Browser();
        var started = new StandInLms(address, clock)) {
      browser = opened;
      lms = started;
      lms.enrol("t", "Grace Hopper", "grace@a.example", "", StandInLms.ROLE + "#Instructor");
      lms.enrol(
          "h",
          "Tia Mo",
          "tia@a.example",
          "",
          StandInLms.ROLE + "#Instructor",
          StandInLms.ROLE + "/Instructor#TeachingAssistant");
      lms.enrol("a", "Ada Lovelace", "ada@a.example", "1001", StandInLms.ROLE + "#Learner");
      lms.enrol("b", "Bo <b>Li</b>", "bo@a.example", "1002", StandInLms.ROLE + "#Learner");
      lms.enrol("c", "Cy Young", "cy@a.example", "1003", StandInLms.ROLE + "#Learner");

      Tab grace = setUpTheCourse(registerTheLms());
      addTheAssignment(grace);
      Tab ada = handInLate();
      mark();
      release(grace, ada);
      doWithoutAnLms(grace);
    }
    assertThat(faults).isEmpty();
  }

  /** Gives the token of a new course. */
  private String registerTheLms() {
    Tab owner =
        tab()
            .open(address)
            .sees("Sign in to Lockmark")
            .fill("#signin", "Your token", "wrong")
            .press("Sign in")
            .sees("That token is not valid")
            .inspect("signin");
    owner
        .fill("#signin", "Your token", instructor.token)
        .press("Sign in")
        .sees("Queue and runners")
        .press("Server");
    Map<String, String> told = lms.registration();
    owner
        .fill(
            "#register",
            "Issuer",
            told.get("issuer"),
            "Client id",
            told.get("clientId"),
            "Authentication",
            told.get("authUrl"),
            "Access token",
            told.get("tokenUrl"),
            "Public key",
            told.get("keysUrl"))
        .press("Register")
        .sees("The LMS is registered")
        .inspect("server");
    owner
        .fill("#add-course", "Id", "cs310", "Title", "Concurrency")
        .press("Add the course")
        .sees("Copy it now")
        .inspect("token");
    return owner.page.locator("#token").textContent();
  }

  private Tab setUpTheCourse(String token) {
    Tab grace =
        tab()
            .open(lms.address() + "/open?for=launch&user=t")
            .sees("Connect Concurrency 101")
            .inspect("connect");
    grace
        .fill("form", "An instructor", token)
        .press("Connect")
        .sees("To set the course up")
        .inspect("staff-home-empty");
    grace
        .press("Settings")
        .fill("#course", "Time zone", "Europe/Berlin")
        .press("Save")
        .sees("The course is saved")
        .inspect("settings");
    return grace.press("LMS").press("Read the roster").sees("3 added").inspect("synced");
  }

  private void addTheAssignment(Tab grace) throws IOException {
    grace
        .press("Assignments")
        .press("Add an assignment")
        .sees("An assignment of your own")
        .inspect("catalog");
    grace
        .fill("[role=search]", "Search", "peterson lock")
        .sees("1 found")
        .press(TITLE)
        .sees("points in all")
        .inspect("preview");
    grace.press("Add as a draft").sees("It is a draft until");
    grace
        .page
        .locator("#replace input[type=file]")
        .setInputFiles(
            new FilePayload("own.zip", "application/zip", assignmentWithHiddenTest().bytes()));
    grace.press("Replace and regrade").sees("The assignment is replaced");
    assertThat(grace.questions).singleElement().asString().contains("graded again");

    grace
        .fill(
            "#policy",
            "Who sees it",
            "false",
            "Deadline",
            "2027-03-05T18:00",
            "Closes",
            "2027-03-04T18:00",
            "% lost each",
            "20",
            "Attempts allowed",
            "3")
        .press("Save")
        .sees("would close before its deadline")
        .inspect("policy");
    assertThat(grace.page.locator("[aria-invalid]").getAttribute("name")).isEqualTo("closes");
    assertThat(grace.page.locator("[name=penaltyPerDay]").inputValue()).isEqualTo("20");
    grace
        .fill("#policy", "Closes", "2027-03-08T18:00")
        .press("Save")
        .sees("Due Fri 5 Mar 2027 18:00 CET");
    grace.press("Handout").sees("Download the starter").inspect("handout");

    FrameLocator frame =
        grace.open(lms.address() + "/framed?for=link&user=t").page.frameLocator("iframe");
    frame.getByLabel(TITLE).check();
    frame.getByText("Add to the LMS").click();
    frame.getByText("The LMS has added").waitFor();
    assertThat(lms.link.path("lineItem").path("scoreMaximum").asInt()).isEqualTo(120);
    grace
        .open(lms.address() + "/open?for=link&user=t")
        .sees("Choose an assignment")
        .inspect("choose");
  }

  private Tab handInLate() throws IOException {
    Page framed = tab().open(lms.address() + "/framed?for=launch&user=a").page;
    Tab ada =
        new Tab(
            framed.waitForPopup(
                () -> framed.frameLocator("iframe").getByText("Open Lockmark").click()),
            faults);
    ada.page.setDefaultTimeout(120_000);
    ada.sees("Not handed in yet");
    assertThat(
            ada.page.waitForDownload(() -> ada.press("Download the starter")).suggestedFilename())
        .isEqualTo("peterson-lock.zip");
    ada.page.waitForLoadState();
    ada.page
        .locator(".drop")
        .evaluate(
            """
        (zone, text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], 'Peterson.java'));
          dataTransfer.items.add(new File(['class Notes {}'], 'Notes.java'));
          zone.dispatchEvent(new DragEvent('drop', {dataTransfer, cancelable: true}));
        }""",
            Files.readString(WRONG));
    ada.sees("Notes.java")
        .press("Hand in")
        .sees("number 1 in the queue")
        .inspect("student-assignment");
    service.startRunner(1);
    ada.sees("15 of 100")
        .press("Attempt 1")
        .sees("step 11 of 11")
        .sees("class Notes")
        .inspect("student-report");

    Tab bo = launch("b");
    bo.page.locator("#upload input[type=file]").setInputFiles(WRONG);
    bo.press("Hand in").sees("15 of 100");

    clock.set("2027-03-05T19:00+01:00");
    Tab late = launch("a");
    late.page.locator("#upload input[type=file]").setInputFiles(RIGHT);
    return late.press("Hand in")
        .sees("80 of 100")
        .sees("1 day late, which costs 20%")
        .sees("You have 1 of 3 left");
  }

  private void mark() {
    Tab tia = launch("h").sees("The class by mistake").sees("Mean of 2 graded");
    tia.fill("#extend", "Student", "cy", "Their deadline", "2027-03-09T12:00")
        .press("Extend")
        .sees("Tue 9 Mar 2027 12:00 CET")
        .inspect("class");
    assertThat(tia.page.getByText("Release the grades").count()).isZero();
    tia.press("Read the attempts in turn").sees("96 of 120").page.waitForLoadState();
    tia.page.locator(".line > span").nth(5).click();
    tia.page.keyboard().type("Say why this is safe.");
    tia.fill("#comment", "Points", "-thirty")
        .press("Save the comment")
        .sees("Points must be a number");
    tia.fill("#comment", "Points", "-30")
        .press("Save the comment")
        .sees("72 of 120")
        .inspect("review");
    tia.press("All 2 attempts")
        .press("Compare")
        .sees("Two attempts")
        .inspect("compare")
        .page
        .goBack();
    tia.press("Next student")
        .sees("Bo <b>Li</b> (bo), attempt 1")
        .press("Override, extend or regrade");
    tia.fill("#override", "Score", "40", "Why", "A good start.")
        .press("Override$")
        .sees("40 of 120")
        .inspect("review-failed");
    tia.press("Override, extend or regrade")
        .press("Regrade this student")
        .sees("The regrade has begun")
        .sees("step 11 of 11");
  }

  private void release(Tab grace, Tab ada) throws InterruptedException {
    ada.page.reload();
    assertThat(ada.sees("80 of 100").page.content()).doesNotContain("Say why");
    assertThat(lms.scores).isEmpty();
    grace
        .open(lms.address() + "/open?for=launch&user=t")
        .press("Release the grades")
        .sees("The grades are released");
    await(() -> "72.0 of 120.0".equals(lms.grade("a")) && "40.0 of 120.0".equals(lms.grade("b")));

    clock.advance(Duration.ofMinutes(1));
    ada.press("Assignments")
        .sees("72 of 120")
        .inspect("student-home")
        .press(TITLE)
        .sees("Say why this is safe.");
    ada.press("Ask for a regrade")
        .fill("#request", "What should", "Line 3 says why.")
        .press("Send the request")
        .sees("Staff have not answered yet")
        .inspect("student-released");
    grace
        .press("Assignments")
        .sees("1 regrade request")
        .inspect("staff-home")
        .press("Requests")
        .sees("Line 3 says why.")
        .inspect("requests");
    grace
        .press("Ada Lovelace")
        .sees("72 of 120")
        .press("Remove the comment")
        .sees("96 of 120")
        .fill("main", "Your answer", "So it does.")
        .press("Answer")
        .sees("The request is answered");
    grace.press("LMS").press("Try again now").sees("2 arrived").inspect("lms");
    await(() -> "96.0 of 120.0".equals(lms.grade("a")));
    ada.page.reload();
    ada.sees("96 of 120").sees("So it does.");
    ada.press("Tokens")
        .fill("#new-token", "What it is for", "CI")
        .press("Make a token")
        .sees("--course cs310")
        .press("Done")
        .sees("Revoke")
        .inspect("account");

    grace
        .press("Gradebook")
        .sees("3 students")
        .inspect("gradebook")
        .press("peterson-lock")
        .press("Downloads")
        .sees("An import for Canvas")
        .inspect("export");
    assertThat(grace.page.waitForDownload(() -> grace.press("Download for Canvas")).path())
        .content()
        .contains("Ada Lovelace", "96");
    grace.press("History").sees("score: 72 → 96").inspect("history");
  }

  private void doWithoutAnLms(Tab grace) throws IOException {
    grace
        .press("Students")
        .page
        .locator("#roster input[type=file]")
        .setInputFiles(
            new FilePayload(
                "roster.csv", "text/csv", "Name,Email\nDi Wu,di@a.example\n".getBytes(UTF_8)));
    grace
        .press("Preview")
        .sees("What this roster would do")
        .inspect("roster")
        .press("Import this roster")
        .sees("The roster was imported")
        .press("Go on")
        .sees("4 students")
        .inspect("students");
    String link =
        Files.readAllLines(
                grace.page.waitForDownload(() -> grace.press("Download the links")).path())
            .get(4)
            .replaceFirst(".*,", "")
            .replace("\"", "");
    grace.press("Ada Lovelace").sees("Their history").inspect("student");

    Tab di = tab().open(link).sees("Sign in to Lockmark");
    di.page.keyboard().press("Enter");
    di.sees("Di Wu")
        .sees("Nothing was handed in on time")
        .open(address + "/courses/cs310/gradebook")
        .sees("Only staff may do this")
        .inspect("refusal");
    di.press("Sign out").sees("Sign in to Lockmark");
  }
}
