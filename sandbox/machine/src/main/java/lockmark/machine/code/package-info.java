/** Classes, methods and instructions, read from class files and prepared for the interpreter. */
package lockmark.machine.code;
