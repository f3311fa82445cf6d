package lockmark.explorer.property;

import lockmark.protocol.result.Finding;

/** What a property says of a submission. There is no answer for "nothing was found". */
public sealed interface Answer {
  /** It holds, as far as the effort went. */
  record Holds() implements Answer {}

  /**
   * It does not, and the finding shows why.
   *
   * @param unsafe whether that is a fault of safety, whatever the property was looking for
   */
  record Violated(Finding finding, boolean unsafe) implements Answer {}

  /** Lockmark could not tell, through no fault of the submission's. This never earns a pass. */
  record NotMeasured(String reason) implements Answer {}
}
