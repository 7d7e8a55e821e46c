export { autocomplete, autocompleteMultiselect, isCancel } from "@clack/prompts";
