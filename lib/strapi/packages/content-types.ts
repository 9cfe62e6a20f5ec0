import type { Dictionary } from "@/lib/cms";
import type { Schema } from "../app";

const NESTED = ["relation", "media", "component", "dynamiczone"];

function isVisibleAttribute({ attributes }: Schema, name: string): boolean {
  return name in attributes && attributes[name]?.visible !== false;
}

function isPrivateAttribute({ attributes, options }: Schema, name: string): boolean {
  const listed = options?.privateAttributes;
  return attributes[name]?.private === true || (Array.isArray(listed) && listed.includes(name));
}

function ofType(...types: string[]): (attribute?: Dictionary) => boolean {
  return (attribute) => types.includes(String(attribute?.type));
}

/** The `contentTypes` of `@strapi/utils`: questions about a schema. */
export const contentTypes = {
  constants: {
    ID_ATTRIBUTE: "id",
    DOC_ID_ATTRIBUTE: "documentId",
    CREATED_AT_ATTRIBUTE: "createdAt",
    UPDATED_AT_ATTRIBUTE: "updatedAt",
    PUBLISHED_AT_ATTRIBUTE: "publishedAt",
    CREATED_BY_ATTRIBUTE: "createdBy",
    UPDATED_BY_ATTRIBUTE: "updatedBy",
    SINGLE_TYPE: "singleType",
    COLLECTION_TYPE: "collectionType",
  },
  isVisibleAttribute,
  isPrivateAttribute,
  getVisibleAttributes: (schema: Schema): string[] =>
    Object.keys(schema.attributes).filter((name) => isVisibleAttribute(schema, name)),
  hasDraftAndPublish: ({ options }: Schema): boolean => options?.draftAndPublish === true,
  isSingleType: ({ kind }: Schema): boolean => kind === "singleType",
  isCollectionType: ({ kind = "collectionType" }: Schema): boolean => kind === "collectionType",
  isScalarAttribute: (attribute?: Dictionary): boolean => !!attribute && !ofType(...NESTED)(attribute),
  isRelationalAttribute: ofType("relation"),
  isMediaAttribute: ofType("media"),
  isComponentAttribute: ofType("component", "dynamiczone"),
  isDynamicZoneAttribute: ofType("dynamiczone"),
  isMorphToRelationalAttribute: (attribute?: Dictionary): boolean =>
    String(attribute?.relation).startsWith("morphTo"),
};
