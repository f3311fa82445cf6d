/** What the stages of one job share. */
package lockmark.harness.context;
