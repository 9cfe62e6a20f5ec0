// Written by `masthead types`. Run it again when a schema changes; edits here are lost.
/* eslint-disable */

interface MastheadContentTypes {
  "api::article.article": {
    modelType: "contentType";
    uid: "api::article.article";
    kind: "collectionType";
    route: "articles";
    info: { singularName: "article"; pluralName: "articles" };
    options: { draftAndPublish: true };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      content: { type: "richtext" };
      excerpt: { type: "text" };
      date: { type: "datetime" };
      kind: { type: "enumeration"; enum: ["post", "page"]; default: "post"; required: true };
      sample: { type: "boolean"; default: false; required: true };
      cover: { type: "media"; multiple: false };
      category: { type: "relation"; relation: "manyToOne"; target: "api::category.category" };
      tags: { type: "relation"; relation: "manyToMany"; target: "api::tag.tag" };
      author: { type: "relation"; relation: "manyToOne"; target: "api::author.author" };
    };
  };
  "api::author.author": {
    modelType: "contentType";
    uid: "api::author.author";
    kind: "collectionType";
    route: "authors";
    info: { singularName: "author"; pluralName: "authors" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "oneToMany"; target: "api::article.article" };
    };
  };
  "api::category.category": {
    modelType: "contentType";
    uid: "api::category.category";
    kind: "collectionType";
    route: "categories";
    info: { singularName: "category"; pluralName: "categories" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "oneToMany"; target: "api::article.article" };
    };
  };
  "api::site-setting.site-setting": {
    modelType: "contentType";
    uid: "api::site-setting.site-setting";
    kind: "singleType";
    route: "site-setting";
    info: { singularName: "site-setting"; pluralName: "site-settings" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      description: { type: "text" };
    };
  };
  "api::tag.tag": {
    modelType: "contentType";
    uid: "api::tag.tag";
    kind: "collectionType";
    route: "tags";
    info: { singularName: "tag"; pluralName: "tags" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "manyToMany"; target: "api::article.article" };
    };
  };
  "plugin::upload.file": {
    modelType: "contentType";
    uid: "plugin::upload.file";
    kind: "collectionType";
    info: { singularName: "file"; pluralName: "files" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      alternativeText: { type: "text" };
      caption: { type: "text" };
      focalPoint: { type: "json" };
      width: { type: "integer"; writable: false };
      height: { type: "integer"; writable: false };
      formats: { type: "json"; writable: false };
      hash: { type: "string"; writable: false; required: true };
      ext: { type: "string"; writable: false; required: true };
      mime: { type: "string"; writable: false; required: true };
      size: { type: "decimal"; writable: false; required: true };
      url: { type: "text"; writable: false; required: true };
      previewUrl: { type: "text"; writable: false };
      provider: { type: "string"; writable: false; required: true };
      provider_metadata: { type: "json"; writable: false };
    };
  };
}

interface MastheadComponents {}
