/**
 * The stress stage: jcstress runs each scenario on two real threads, and a judge reads every
 * distinct outcome afterwards.
 */
package lockmark.harness.stress;
