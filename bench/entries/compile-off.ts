// Imported ahead of an entry, to measure it as it runs under a strict Content-Security-Policy.
import { configure } from "bifocal";

configure({ compile: false });
