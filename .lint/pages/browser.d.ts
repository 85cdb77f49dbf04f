// What only some browsers have, and TypeScript therefore leaves out.
interface Navigator {
  connection?: { saveData: boolean };
}

// The templates decide what kind of element a selector finds, and TypeScript cannot read them.
interface ParentNode {
  querySelector(selectors: string): any;
  querySelectorAll(selectors: string): NodeListOf<any>;
}
interface Document {
  getElementById(id: string): any;
}
