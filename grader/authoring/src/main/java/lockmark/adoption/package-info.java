/** Makes an assignment from a course's own project. No build script is run, and nothing fetched. */
package lockmark.adoption;
