/** What an instructor does with an assignment: start one, prove it sound, and hand it out. */
package lockmark.authoring;
