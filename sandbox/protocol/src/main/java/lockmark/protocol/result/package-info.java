/** What a stage found. These records appear in the JSON report as they are. */
package lockmark.protocol.result;
