/** The codemods of the groups `credo` and `idioms`, in the order in which they are listed. */
import type { Codemod } from "exfmt";

export default [] as readonly Codemod[];
