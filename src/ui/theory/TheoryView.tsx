export default function TheoryView(): null {
  return null;
}
