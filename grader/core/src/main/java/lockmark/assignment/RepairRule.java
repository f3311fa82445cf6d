package lockmark.assignment;

/**
 * What an assignment does with a verified repair.
 *
 * @param shown whether students see it
 * @param credit the percentage of the stages' lost points that it gives back
 */
public record RepairRule(boolean shown, double credit) {
  static RepairRule read(Setting setting) {
    double credit = setting.get("credit").amount(0);
    if (credit >= 100) {
      throw setting.get("credit").mistake("this is in percent, and must be below 100");
    }
    return new RepairRule(setting.get("show").flag(), credit);
  }
}
