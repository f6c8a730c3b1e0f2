/** Test files share a process. Each starts with fresh stores, while the numerics, which Node has loaded, stay. */
import { vi } from "vitest";

vi.resetModules();
