package lockmark.service.api;

import static lockmark.service.http.FormField.choice;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.List;
import java.util.Locale;
import lockmark.service.course.Refusal;
import lockmark.service.course.Staff;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Member;

/** Instructors and assistants. */
public final class StaffRoutes {
  private StaffRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/staff",
                STAFF,
                "The staff, with those who were removed.",
                x ->
                    x.json(
                        200, x.course.members().staff().stream().map(Staff.Teacher::of).toList()))
            .givesList(Staff.Teacher.class),
        Route.post(
                "/api/staff",
                INSTRUCTOR,
                "Add someone to the staff, or change their role. They get a new token, which is shown only this once.",
                StaffRoutes::appoint,
                needed("name"),
                choice("role", "assistant", "instructor").asRequired())
            .gives(Staff.Appointed.class),
        Route.post(
                "/api/staff/remove",
                INSTRUCTOR,
                "Remove someone from the staff, and end their tokens and sessions.",
                x ->
                    x.answer(
                        200,
                        Staff.Teacher.of(
                            new Staff(x.course, x.caller()).remove(x.fields().name("name"))),
                        "/settings"),
                needed("name"))
            .gives(Staff.Teacher.class));
  }

  private static void appoint(Exchange x) {
    String name = x.fields().name("name");
    String role =
        x.fields()
            .choice("role")
            .orElseThrow(
                () ->
                    Refusal.invalid("the field role is needed: assistant or instructor")
                        .about("role"));
    Staff.Appointed appointed =
        new Staff(x.course, x.caller())
            .appoint(name, Member.Role.valueOf(role.toUpperCase(Locale.ROOT)));
    TokenRoutes.show(
        x, appointed, "A token for " + appointed.name(), appointed.token(), "/settings");
  }
}
